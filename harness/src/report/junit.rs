//! A report as JUnit XML, for CI systems.

use std::collections::BTreeMap;
use std::io;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::{Report, Verdict, diagnostic};
use crate::io::text::{one_line, visible};
use crate::model::Finding;

/// A result or a finding. JUnit has no expected failures, so a known one shows as skipped.
struct Test {
    name: String,
    verdict: Verdict,
    message: String,
    details: String,
}

pub fn render(report: &Report) -> io::Result<Vec<u8>> {
    let mut suites = BTreeMap::<&str, Vec<Test>>::new();
    for result in &report.results {
        let details = result
            .entry()
            .map(|entry| diagnostic::plain(&entry.heading(), entry.exhibit));
        suites.entry(&result.target).or_default().push(Test {
            name: result.id.clone(),
            verdict: result.verdict,
            message: result.headline(),
            details: details.unwrap_or_default(),
        });
    }
    for entry in report.findings.iter().map(Finding::entry) {
        let details = diagnostic::plain(&entry.heading(), entry.exhibit);
        let test = Test {
            name: entry.name.to_owned(),
            verdict: entry.verdict,
            message: entry.title,
            details,
        };
        suites.entry(entry.target).or_default().push(test);
    }
    if let Some(reason) = &report.partial {
        let test = Test {
            name: "the work is complete".to_owned(),
            verdict: Verdict::Fail,
            message: format!("this result is partial: {reason}"),
            details: String::new(),
        };
        suites.insert("throwcheck", vec![test]);
    }
    // CI systems take a file without tests for a fault, so a clean hunt is one test that passed.
    if suites.is_empty() {
        let (message, details) = Default::default();
        let test = Test {
            name: "no findings".to_owned(),
            verdict: Verdict::Pass,
            message,
            details,
        };
        suites.insert("fuzz", vec![test]);
    }

    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    group(
        &mut xml,
        "testsuites",
        "throwcheck",
        suites.values().flatten(),
        |xml| {
            suites.iter().try_for_each(|(target, tests)| {
                let target = one_line(target, 200);
                group(xml, "testsuite", &target, tests.iter(), |xml| {
                    tests
                        .iter()
                        .try_for_each(|test| test_case(xml, &target, test))
                })
            })
        },
    )?;
    Ok([xml.into_inner(), b"\n".to_vec()].concat())
}

fn group<'t>(
    xml: &mut Writer<Vec<u8>>,
    element: &str,
    name: &str,
    tests: impl Iterator<Item = &'t Test> + Clone,
    members: impl FnOnce(&mut Writer<Vec<u8>>) -> io::Result<()>,
) -> io::Result<()> {
    let count = |verdicts: &[_]| {
        tests
            .clone()
            .filter(|test| verdicts.contains(&test.verdict))
            .count()
    };
    let skipped = count(&[Verdict::Known, Verdict::Skip]).to_string();
    xml.create_element(element)
        .with_attribute(("name", name))
        .with_attribute(("tests", &*tests.clone().count().to_string()))
        .with_attribute(("failures", &*count(&[Verdict::Fail]).to_string()))
        .with_attribute(("errors", "0"))
        // Jenkins' schema has no such attribute on the root.
        .with_attributes((element == "testsuite").then_some(("skipped", &*skipped)))
        .write_inner_content(members)
        .map(drop)
}

fn test_case(xml: &mut Writer<Vec<u8>>, target: &str, test: &Test) -> io::Result<()> {
    let case = xml
        .create_element("testcase")
        .with_attributes([("name", &*one_line(&test.name, 400)), ("classname", target)]);
    let (element, prefix) = match test.verdict {
        Verdict::Pass => return case.write_empty().map(drop),
        Verdict::Fail => ("failure", ""),
        Verdict::Known => ("skipped", "known failure: "),
        Verdict::Skip => ("skipped", ""),
    };
    case.write_inner_content(|xml| {
        xml.create_element(element)
            .with_attribute((
                "message",
                &*format!("{prefix}{}", one_line(&test.message, 600)),
            ))
            .write_text_content(BytesText::new(&visible(&test.details)))
            .map(drop)
    })
    .map(drop)
}
