//! The fast scan, with each instruction set, is held to the careful one.

use std::fmt::Write;

use fastrand::Rng;

use super::fast::Chunk;
use super::*;

const END: &str = "\nENDSEC;\nEND-ISO-10303-21;\n";

/// Records without faults, of which about one in `rarity` is unusual in each of several ways.
fn records(rng: &mut Rng, count: u64, rarity: usize) -> String {
    const USUAL: [&str; 4] = ["IFCCARTESIANPOINT((0.,1.5,-2.))", "IFCFACE((#1))", "IFCWALL('it''s',$,'a/b=c')", "A()"];
    const UNUSUAL: [&str; 6] = [
        "IFCWALL('a;b','\\S\\'')",
        "IFCWALL('John's',$)",
        "IFCSLAB(/* don't; # */$)",
        "/**/ifcDoor\n(\n$\n) ",
        "(IFCA()IFCB())",
        "IFCLINE('''','')",
    ];
    let mut text = String::from(" ");
    for number in 1..=count {
        let mut pick = |usual: &'static str, unusual: &[&'static str]| {
            if rng.usize(..rarity) == 0 { unusual[rng.usize(..unusual.len())] } else { usual }
        };
        let before = pick("\r\n", &["", "\n", "\r", " \t", ";", "/*;'*/", "\n                    "]);
        let equals = pick("=", &["= ", " = ", "\n=\n", "/*=*/="]);
        let large = pick("", &["0000001", "00000000001"]);
        let body = pick(USUAL[number as usize % USUAL.len()], &UNUSUAL);
        write!(text, "{before}#{number}{large}{equals}{body};").unwrap();
    }
    text + END
}

fn offsets(table: &Table) -> Vec<Option<u32>> {
    (0..table.slots().len() as u64).map(|id| table.offset(id)).collect()
}

fn scan_carefully(text: &[u8]) -> (Table, Part) {
    let (table, mut warnings) = (Table::new(slot_count(text)), Warnings::default());
    let part = careful::scan(text, 1, &table, &mut warnings).unwrap();
    assert_eq!(warnings.finish(), []);
    (table, part)
}

#[test]
fn every_instruction_set_agrees_with_the_careful_scan() {
    let mut rng = Rng::with_seed(1);
    for rarity in [1, 2, 5, 30, 1000].repeat(8) {
        let text = records(&mut rng, 500, rarity);
        let (expected_table, expected) = scan_carefully(text.as_bytes());
        let table = Table::new(expected_table.slots().len());
        for scanned in masks::run_each(Chunk { text: text.as_bytes(), start: 1, table: &table }) {
            let (part, stop) = scanned.expect("a file without faults");
            assert_eq!((&part, stop), (&expected, Some(text.len() - END.len())));
        }
        assert_eq!(offsets(&table), offsets(&expected_table));
    }
}

#[test]
fn ids_that_carry_into_a_ninth_digit() {
    let ids = (99_999_990..100_000_010).chain(199_999_990..200_000_010);
    let text = format!(" {}{END}", ids.clone().map(|id| format!("#{id}= IFCWALL($,$,$,$);\r\n")).collect::<String>());
    let (_, parts, _) = Index::scan_fast(text.as_bytes(), 1, 1).unwrap();
    assert!(parts[0].outliers.iter().map(|row| row.0).eq(ids));
}

#[test]
fn chunks_join_up() {
    let text = records(&mut Rng::with_seed(2), 50_000, 50);
    let (expected_table, expected) = scan_carefully(text.as_bytes());
    let (table, parts, _) = Index::scan_fast(text.as_bytes(), 1, expected_table.slots().len()).unwrap();
    assert!(parts.len() >= 4);
    assert_eq!(offsets(&table), offsets(&expected_table));
    assert_eq!(parts.into_iter().flat_map(|part| part.listed).collect::<Vec<_>>(), expected.listed);
}
