//! The HTML report, in a real browser.

use serde_json::json;

use crate::chromium::Chromium;
use crate::folder::Folder;
use crate::reports::{assert_inert, printable};
use crate::samples;

const DESKTOP: (u32, u32) = (1100, 860);
const PHONE: (u32, u32) = (375, 740);

const VISIBLE_ROWS: &str =
    "[...document.querySelectorAll('tbody tr')].filter(row => row.checkVisibility()).length";

/// The lowest contrast ratio, as WCAG defines it, of any text against what lies behind it.
const LOWEST_CONTRAST: &str = "{
    const light = colour => colour.match(/[\\d.]+/g).slice(0, 3).map(part => part / 255)
        .map(part => part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)
        .reduce((sum, part, index) => sum + part * [0.2126, 0.7152, 0.0722][index], 0.05);
    const behind = element => {
        const colour = getComputedStyle(element).backgroundColor;
        return colour == 'rgba(0, 0, 0, 0)' ? behind(element.parentElement) : colour;
    };
    [...document.querySelectorAll('main *')]
        .map(element => light(getComputedStyle(element).color) / light(behind(element)))
        .reduce((lowest, ratio) => Math.min(lowest, Math.max(ratio, 1 / ratio)), 21)
}";

fn report(command: &str) -> Folder {
    let folder = Folder::new();
    folder.write("cases/<img src=x>.rhai", samples::hostile());
    let ran = folder.run(&format!("{command} --html report.html"));
    assert!(matches!(ran.status, Some(0 | 1)), "{ran:?}");
    folder
}

fn matrix() -> Folder {
    report("run --target rhai,backend=all")
}

fn tab_until(page: &mut Chromium, condition: &str) {
    let arrives = (0..500).any(|_| {
        page.press("Tab");
        page.eval(condition) == true
    });
    assert!(arrives, "Tab does not lead to {condition}");
}

#[test]
#[ignore = "needs Chromium"]
fn the_keyboard_filters_the_matrix_and_leads_from_a_cell_to_its_script() {
    let folder = matrix();
    let mut page = Chromium::open(&folder, "report.html", DESKTOP, "light");
    let all = page.eval(VISIBLE_ROWS).as_u64().unwrap();
    page.screenshot("report");
    let headings = "[...document.querySelectorAll('h2')].slice(0, 2).map(it => it.innerText)";
    assert_eq!(
        page.eval(headings),
        json!(["New", "Known defects, the gravest first"])
    );
    tab_until(&mut page, "document.activeElement.id == 'failures-only'");
    page.press(" ");
    let failing = page.eval("document.querySelectorAll('tbody tr:has(td a)').length");
    assert_eq!(page.eval(VISIBLE_ROWS), failing);
    assert!((1..all).contains(&failing.as_u64().unwrap()));
    page.screenshot("report-matrix");

    let is_there = "document.activeElement.hash?.startsWith('#rhai.position.name') ?? false";
    tab_until(&mut page, is_there);
    page.press("Enter");
    page.screenshot("report-case");
    let shown = "['pre mark.expected', 'pre mark.actual', 'dl', '.rule']
        .map(part => document.querySelector(':target ' + part).checkVisibility())";
    assert_eq!(page.eval(shown), json!([true, true, true, true]));
    page.press("Tab");
    assert_eq!(
        page.eval("!!document.activeElement.closest(':target')"),
        true
    );
}

#[test]
#[ignore = "needs Chromium"]
fn a_run_and_a_hunt_are_readable_on_a_phone_in_light_and_dark() {
    let hunt = report("fuzz --strict --target rhai --seed 5 --count 150");
    for (name, folder) in [("run", matrix()), ("hunt", hunt)] {
        let backgrounds = ["light", "dark"].map(|scheme| {
            let mut page = Chromium::open(&folder, "report.html", PHONE, scheme);
            page.screenshot(&format!("report-{name}-phone-{scheme}"));
            page.eval("document.querySelectorAll('details').forEach(it => it.open = true)");
            assert_eq!(
                page.eval("document.querySelector('pre').checkVisibility()"),
                true
            );
            assert_eq!(page.eval("document.documentElement.scrollWidth"), PHONE.0);
            let contrast = page.eval(LOWEST_CONTRAST).as_f64().unwrap();
            assert!(contrast >= 4.5, "{name} in {scheme}: {contrast}");
            page.eval("getComputedStyle(document.body).backgroundColor")
        });
        assert_ne!(backgrounds[0], backgrounds[1]);
    }
}

#[test]
#[ignore = "needs Chromium"]
fn a_script_stays_text_and_the_page_needs_no_other_file() {
    let folder = report("run --target rhai --corpus cases");
    let mut page = Chromium::open(&folder, "report.html", DESKTOP, "light");
    let foreign = "document.querySelectorAll('script, img, link, [src], a:not([href^=\"#\"])')";
    assert_eq!(page.eval(&format!("{foreign}.length")), 0);
    let script = page.eval("document.querySelector('pre').innerText");
    assert!(script.as_str().unwrap().contains(printable()), "{script}");
    assert_inert(&folder.read("report.html"));
}
