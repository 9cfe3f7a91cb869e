//! The manual's examples and links.

use std::fs;
use std::path::{Path, PathBuf};

use crate::folder::Folder;

/// Each page of the manual and of the specification, with its text.
fn pages() -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let folders = [
        "",
        "docs",
        "spec",
        "fuzz",
        "corpus/defects",
        "corpus/recorded",
    ];
    let mut pages = Vec::new();
    for folder in folders {
        for entry in fs::read_dir(root.join(folder)).unwrap() {
            let path = entry.unwrap().path();
            if path.extension().is_some_and(|it| it == "md") {
                let text = fs::read_to_string(&path).unwrap();
                pages.push((path, text));
            }
        }
    }
    pages
}

/// The commands of a page's `console` blocks, each with the lines below it.
fn examples(page: &str) -> Vec<(&str, Vec<&str>)> {
    let mut examples: Vec<(&str, Vec<&str>)> = Vec::new();
    for rest in page.split("```console\n").skip(1) {
        let block = rest.split("```").next().unwrap();
        for line in block.trim_end().lines() {
            match line.trim_start().strip_prefix("$ ") {
                Some(command) => examples.push((command, Vec::new())),
                None => examples.last_mut().unwrap().1.push(line),
            }
        }
    }
    examples
}

/// Whether a printed line is the shown one, in which `…` stands for any text.
fn is_shown_as(printed: &str, shown: &str) -> bool {
    match shown.split_once('…') {
        None => printed == shown,
        Some((start, others)) => printed.strip_prefix(start).is_some_and(|rest| {
            let mut places = (0..=rest.len()).filter_map(|at| rest.get(at..));
            places.any(|end| is_shown_as(end, others))
        }),
    }
}

/// `$ cat FILE` makes the file that it shows, and `$ throwcheck` runs. An example that needs
/// another engine belongs in an `sh` block.
#[test]
fn the_examples_print_what_the_manual_shows() {
    let mut count = 0;
    for (path, page) in pages() {
        let folder = Folder::new();
        for (command, shown) in examples(&page) {
            if let Some(name) = command.strip_prefix("cat ") {
                folder.write(name, shown.join("\n") + "\n");
                continue;
            }
            let Some(arguments) = command.strip_prefix("throwcheck ") else {
                continue;
            };
            let ran = folder.shell(&format!("\"$THROWCHECK\" {arguments}"));
            let place = format!(
                "{}: {command}\n{}{}",
                path.display(),
                ran.stdout,
                ran.stderr
            );
            assert!(matches!(ran.status, Some(0 | 1)), "{place}");
            let mut printed = ran.stdout.lines();
            for line in shown.iter().map(|it| it.trim()).filter(|it| *it != "…") {
                let is_printed = printed.any(|it| is_shown_as(it.trim(), line));
                assert!(is_printed, "no {line:?} in {place}");
            }
            count += 1;
        }
    }
    assert!(count >= 5, "only {count} examples were found");
}

/// Whether a page has the heading to which GitHub gives this anchor.
fn has_heading(page: &str, anchor: &str) -> bool {
    let is_kept = |it: &char| it.is_alphanumeric() || " -_".contains(*it);
    page.lines().filter(|it| it.starts_with('#')).any(|line| {
        let words: String = line.chars().filter(is_kept).collect();
        words.trim().to_lowercase().replace(' ', "-") == anchor
    })
}

#[test]
fn each_link_leads_to_a_file_and_its_heading() {
    use pulldown_cmark::{Event, Parser, Tag};

    let (mut count, mut broken) = (0, Vec::new());
    for (path, page) in pages() {
        for event in Parser::new(&page) {
            let link = match event {
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => dest_url,
                _ => continue,
            };
            let (name, anchor) = link.split_once('#').unwrap_or((&link, ""));
            if name.contains("://") {
                continue;
            }
            let file = match name {
                "" => path.clone(),
                _ => path.with_file_name(name),
            };
            let holds = match anchor {
                "" => file.exists(),
                _ => fs::read_to_string(file).is_ok_and(|it| has_heading(&it, anchor)),
            };
            if !holds {
                broken.push(format!("{}: {link}", path.display()));
            }
            count += 1;
        }
    }
    assert!(count >= 50, "only {count} links were found");
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}
