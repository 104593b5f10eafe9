//! Decoding of attributes.

use jamb_parse::{EntityId, Value};

use crate::{open, record, step};

/// Decodes the first attribute of a record that has another after it.
fn with<T>(written: impl AsRef<[u8]>, decode: impl FnOnce(Value<'_>) -> T) -> T {
    let text = step("#1=IFCWALL(@,#9);");
    let (before, after) = text.split_once('@').unwrap();
    let file = open([before.as_bytes(), written.as_ref(), after.as_bytes()].concat()).unwrap();
    let [value, next, padding] = file.entity(EntityId(1)).unwrap().fields();
    assert!(next.as_id() == Some(EntityId(9)) && padding.is_null() && file.warnings().is_empty(), "{value:?}");
    decode(value)
}

#[test]
fn names() {
    let cases: [(&[u8], &str); _] = [
        (br"''", ""),
        (br"'''a'''", "'a'"),
        (br"'T\X\FCr \X\80'", "Tür €"),
        (br"'\X2\7A9300E4\X0\ \X2\D83DDEAA\X0\'", "窓ä 🚪"),
        (br"'\X4\0001F6AA\X0\'", "🚪"),
        (br"'T\S\|r \PE\\S\0\PB\\S\#\PG\\S\a\PI\\S\p'", "Tür АŁαğ"),
        (br"'\S\' 1'", "§ 1"),
        (br"'\S\''", "§"),
        (br"'\S\'' 1'", "§ 1"),
        (br"'a\\S\\'", r"a\S\"),
        (br"'C:\Models\X2\'", r"C:\Models\X2\"),
        (br"'\X2\D83D\X0\ \X\G0'", "\u{fffd} \\X\\G0"),
        ("'Tür 窓'".as_bytes(), "Tür 窓"),
        (b"'T\xFCr \x96'", "Tür –"),
        (b"'wrap\r\nped \\X2\\00\nE4\\X0\\'", "wrapped ä"),
        (b"'John's 3' door'", "John's 3' door"),
        (b"'John's; Mary's'", "John's; Mary's"),
        (b"IFCLABEL('a),b')", "a),b"),
    ];
    for (written, name) in cases {
        assert_eq!(with(written, |value| value.as_string().map(String::from)).as_deref(), Some(name));
    }
}

#[test]
fn numbers_are_rounded_as_the_standard_library_rounds_them() {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut written: Vec<String> =
        ["-0.", "+1.5", ".5", "7", "1e3", "9007199.254740993", "1.E999"].map(String::from).into();
    for _ in 0..20_000 {
        let (whole, fraction) = (rng.usize(1..12), rng.usize(..20));
        let mut digits = |count| (0..count).map(|_| rng.digit(10)).collect::<String>();
        let number = format!("{}.{}", digits(whole), digits(fraction));
        written.push(format!("{}{number}{}", ["", "-"][rng.usize(..2)], ["", "", "", "E-05", "e+2"][rng.usize(..5)]));
    }
    let read = with(format!("({})", written.join(",")), |list| {
        list.as_list().unwrap().map(|number| number.as_f64().map(f64::to_bits)).collect::<Vec<_>>()
    });
    assert_eq!(read.len(), written.len());
    for (read, written) in read.into_iter().zip(written) {
        assert_eq!(read, Some(written.parse::<f64>().unwrap().to_bits()), "{written}");
    }
}

#[test]
fn a_malformed_token_is_never_read_in_part() {
    for written in ["1.5x", "1 000.", "1.2.3", "1.E", "-", "#", "#12a", "#1 2", "#99999999999999999999", ".T", ""] {
        let read = with(written, |value| (value.as_f64(), value.as_i64(), value.as_id(), value.as_bool()));
        assert_eq!(read, (None, None, None, None), "{written}");
    }
}

#[test]
fn integers_and_flags() {
    for (written, integer) in
        [("12", Some(12)), ("-3", Some(-3)), ("4.", Some(4)), ("IFCINTEGER(5)", Some(5)), ("4.5", None)]
    {
        assert_eq!(with(written, |value| value.as_i64()), integer);
    }
    for (written, flag) in [(".T.", Some(true)), (".f.", Some(false)), ("IFCBOOLEAN(.T.)", Some(true)), (".U.", None)] {
        assert_eq!(with(written, |value| value.as_bool()), flag);
    }
    assert!(with(".Milli.", |value| value.is_enum("MILLI") && !value.is_enum("MILL")));
}

#[test]
fn points_are_read_in_one_pass_or_left_to_the_list() {
    let points = with("((1.,2.,3.), (4., -5.),(6. ,7.),(8.),(1.,2.,3.,4.),$,(9,9))", |list| {
        let mut list = list.as_list().unwrap();
        let points = std::iter::from_fn(|| list.next_point());
        points
            .inspect(|(value, point)| assert_eq!(value.as_point(), *point))
            .map(|(_, point)| point)
            .collect::<Vec<_>>()
    });
    assert_eq!(points, [Some([1., 2., 3.]), Some([4., -5., 0.]), None, None, None, None, Some([9., 9., 0.])]);
}

#[test]
fn deep_nesting_is_skipped_without_recursion() {
    let nested = format!("{}1.{}", "(".repeat(200_000), ")".repeat(200_000));
    assert_eq!(with(nested, |value| value.as_list().unwrap().count()), 1);
}

#[test]
fn values_stay_within_their_record() {
    let file = open(step("#1=IFCWALL((#5,(),#6;\n#2=IFCSLAB(#7,#8);")).unwrap();
    assert_eq!(record(&file, 1), "IfcWall((#5,(),?))");
}
