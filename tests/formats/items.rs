//! Each way to write items, and each refusal.

use harmonic_stretch::{Error, ErrorKind, ItemList, ItemOptions, parse_items};

use crate::assert_refused;

/// `options` is written as in `column=cpu&capacity=8`.
pub fn parse(input: impl AsRef<[u8]>, options: &str) -> Result<ItemList, Error> {
    let mut given = ItemOptions::default();
    for (key, value) in options.split('&').filter_map(|option| option.split_once('=')) {
        match key {
            "column" => given.column = Some(value.into()),
            "instance" => given.instance = value.parse().ok(),
            "decimal" => given.decimal = value.parse().ok(),
            "split" => given.split = value.parse().ok(),
            "countFirst" => given.count_first = value.parse().ok(),
            "quantities" => given.quantities = value.parse().ok(),
            _ => given.capacity = Some(value.parse()?),
        }
    }
    parse_items(input.as_ref(), &given)
}

/// The items as `web=0.4 0.6 of 150`, or the refusal.
pub fn read(input: impl AsRef<[u8]>, options: &str) -> String {
    let list = match parse(input, options) {
        Ok(list) => list,
        Err(error) => return format!("refused: {error}"),
    };
    let items = list.items.iter().map(|item| match &item.name {
        Some(name) => format!("{name}={}", item.size),
        None => item.size.to_string(),
    });
    let capacity = list.capacity.map(|capacity| format!("of {capacity}"));
    items.chain(capacity).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_reads(cases: &[(&str, &str, &str)]) {
    let wrong = cases.iter().filter_map(|&(input, options, expected)| {
        let found = read(input, options);
        let is_right = match expected.strip_prefix("refused: ") {
            Some(cause) => found.starts_with("refused: ") && found.contains(cause),
            None => found == expected,
        };
        (!is_right).then(|| format!("{input:?}\n   gave {found}\n    not {expected}\n"))
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

#[track_caller]
fn assert_all_read(inputs: &[&str], expected: &str) {
    assert_reads(&inputs.iter().map(|&input| (input, "", expected)).collect::<Vec<_>>());
}

#[test]
fn a_list_reads_the_same_however_it_is_written() {
    let inputs = [
        "0.4 0.6, 1/4 30%",
        "0.4,0.6,1/4,30%",
        "0.4;0.6;0.25;0.3;",
        "0.4\t0.6\t1 / 4\t30 %",
        "0.4 0.6\n0.25 0.3",
        "0.4,0.6\n0.25,0.3\n",
        "0.4, 0.6,\n0.25,\n0.3",
        "0.4 0.6 0.25\n0.3",
        "\u{feff}0.4\r\n0.6\r\n\r\n0.25\r0.3\n  \n\u{1a}",
        "size\n.4\n+6e-1\n2.5E-01\n0.30000000000000004",
        "4.000000000000000222e-01\n5.999999999999999778e-01\n0.25\n0.3",
        "Trace of May 2021\n\nsize\n0.4\n0.6\n0.25\n0.3",
        "== Trace of May 2021 ==\n0.4\n0.6\n0.25\n0.3",
        "# sizes, 4 of them\n0.4 # web\n0.6 // db 2\n// more\n0.25\n0.3",
        "```text\n0.4\n0.6\n0.25\n0.3\n```",
        "0,4\n0,6\n0,25\n0,30000000000000004",
        "0,4 0,6 0,25 30,0%",
        "0,4; 0,6; 0,25; 0,3",
        "0,4, 0,6, 0,25, 0,3",
        "0,4;0,6\n0,25;0,3",
        "\"0,4\"\n\"0,6\"\n\"0,25\"\n\"0,3\"",
        "\"0.4\",\"0.6\",\"0.25\",\"0.3\"",
        "size,\n0.4,\n0.6,\n0.25,\n0.3,\n,\n",
        "size;\n0,4;\n0,6;\n0,25;\n0,3;",
        "1,0.4\n2,0.6\n3,0.25\n4,0.3",
        ",size\n0,0.4\n1,0.6\n2,0.25\n3,0.3",
        "id\tcpu\n17\t0.4\n5\t0.6\n9\t0.25\n2\t0.3",
        "[0.4, \"0.6\", \"1/4\", 0.30000000000000004]",
        "// sizes\n```json\n[0.4,\n6e-1,\n\"25%\", 0.3]\n```\n",
        r#"{"note": [1], "capacity": null, "sizes": [0.4, 0.6, 0.25, 0.3]}"#,
    ];
    assert_all_read(&inputs, "0.4 0.6 0.25 0.3");
}

#[test]
fn a_table_reads_the_same_however_it_is_saved() {
    let inputs = [
        "name,size\nweb,0.4\ncafé,0.25\n",
        "web,0.4\ncafé,0.25",
        "0.4\tweb\n0.25\tcafé",
        "web 0.4\ncafé   1/4 # new",
        "web 0,4\ncafé 0,25",
        "web;0,4\ncafé;0,25",
        "sep=;\nweb;0,4\ncafé;0,25",
        "Size (GB) ; Name \r\n0,4;web\r\n;\r\n0,25;café\r\n;;",
        "host,cpu\nweb,40%\ncafé,25 %",
        "name, size,\nweb, 0.4,\ncafé, 0.25,",
        "\"name\",\"size\"\n\"web\",\"0,4\"\n\"café\",\"0,25\"",
        "sep=;\nname;size\nweb;0.4\ncafé;0.25",
        "Our cluster\n\nhost,cpu\nweb,0.4\n# spare\ncafé,0.25",
        "Our cluster,\n,\nhost,cpu\nweb,0.4\ncafé,0.25",
        "Cluster of May 2021\nweb,0.4\ncafé,0.25",
        "Exported,2024-01-02\nRows,2\n\nname,size\nweb,0.4\ncafé,0.25",
        "#,zone,name,size,port\n1,eu,web,0.4,80\n2,us,café,0.25,443",
        "name,size,remark\nweb,0.4,\"two\nlines, 3\"\ncafé,0.25",
        "| name | size |\n|:--|--:|\n| web | 0.4 |\n| café | 0.25 |",
        r#"[{"name": "web", "size": 0.4, "tags": [{}]}, {"size": "1/4", "name": "caf\u00e9"}]"#,
        r#"[["web", 0.4], ["café", 0.25]]"#,
        r#"{"items": [{"host": "web", "cpu": 0.4}, {"host": "café", "cpu": 0.25}]}"#,
    ];
    assert_all_read(&inputs, "web=0.4 café=0.25");

    let text = "\u{feff}name\tsize\r\nweb\t0.4\r\ncafé\t0.25\r\n";
    let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big = text.encode_utf16().skip(1).flat_map(u16::to_be_bytes).collect();
    for bytes in [little, big, b"name,size\nweb,0.4\ncaf\xE9,0.25".to_vec()] {
        assert_eq!(read(bytes, ""), "web=0.4 café=0.25");
    }
}

#[test]
fn names_are_kept_as_text() {
    assert_reads(&[
        ("name,size\n\"a, \"\"b\"\"\nc\",0.4\n,0.5", "", "a, \"b\"\nc=0.4 0.5"),
        ("name,size\n007,0.4\n5\" disk,0.5\n\"open,0.6", "", "007=0.4 5\" disk=0.5 \"open=0.6"),
        ("name,size\n'=1+1,'1/3\n<b>,0.5", "", "=1+1=1/3 <b>=0.5"),
        ("name,size\nnode 0,4\nnode 1,5", "", "node 0=4 node 1=5"),
        ("name,size\n#1,0.4\n# old,0.5", "", "#1=0.4"),
        ("name,size\nweb,0.4", "", "web=0.4"),
    ]);
}

#[test]
fn a_comma_is_read_only_where_the_input_shows_what_it_does() {
    assert_reads(&[
        ("10,20,30", "", "10 20 30"),
        ("100,200,300", "", "100 200 300"),
        ("10, 20", "", "10 20"),
        ("10,20,30\n40,50", "", "10 20 30 40 50"),
        ("36,6\n43,0\n26,8", "", "36.6 43 26.8"),
        ("size\n36,6\n26,8", "", "36.6 26.8"),
        ("36,6;26,8", "", "36.6 26.8"),
        ("name;size\na;1,250\nb;0,5", "", "a=1.25 b=0.5"),
        ("10,20", "", "refused: \"10,20\" is ambiguous"),
        ("36,6\n26,8", "", "refused: line 1: \"36,6\" is ambiguous"),
        ("36,6\n26,8", "column=column 1", "36 26"),
        ("0,40\n1,35\n2,60", "", "refused: is ambiguous"),
        ("1,234.5\n2,345.5", "", "refused: is ambiguous"),
        ("size\n1,250\n2,500", "", "refused: is ambiguous"),
        ("name;size\na;1,250\nb;300", "", "refused: line 2: \"1,250\" is ambiguous"),
        ("name;size\na;1.250\nb;0,5", "", "a=1250 b=0.5"),
        ("name,size\na,0,4\nb,0,6", "", "refused: line 2: the row has 3 cells"),
    ]);
}

#[test]
fn a_column_is_chosen_only_where_one_stands_out() {
    let table = "host,cpu,mem\na,1,4\nb,2,8\nc,3,5";
    assert_reads(&[
        (table, "", "refused: Choose one of \"cpu\", \"mem\""),
        (table, "column=MEM", "a=4 b=8 c=5"),
        (table, "column=disk", "refused: the columns are \"host\", \"cpu\", \"mem\""),
        ("size,size\n1,2", "column=size (2)", "2"),
        ("cpu\n0.4\n0.5", "column=cpu", "0.4 0.5"),
        ("0.4\n0.5", "column=cpu", "refused: no column \"cpu\""),
        (r#"[{"cpu": 1, "mem": 4}]"#, "", "refused: Choose one of \"cpu\", \"mem\""),
        (r#"[{"cpu": 1, "mem": 4}]"#, "column=mem", "4"),
    ]);
}

#[test]
fn benchmark_files_give_their_capacity() {
    let library = "2\n t2_00 \n 100.0 2 1\n36.6\n43.0\n t3_01\n150 3 1\n42\n69\n7";
    assert_reads(&[
        (library, "", "36.6 43 of 100"),
        (library, "instance=2&capacity=1", "42 69 7 of 150"),
        (library, "instance=3", "refused: no instance 3: the input holds 2 instances"),
        (library, "instance=0", "refused: no instance 0"),
        (&library[2..], "instance=2", "42 69 7 of 150"),
        (&library[..library.len() - 2], "", "36.6 43 of 100"),
        (&library[..library.len() - 2], "instance=2", "refused: instance 2: the file is cut off"),
        ("3 150\n42\n69\n7", "", "42 69 7 of 150"),
        ("Our test\n3\n150\n42\n69\n7", "", "42 69 7 of 150"),
        (&format!("Our test\n{library}"), "", "36.6 43 of 100"),
        (&format!("Our test\n{}", &library[2..]), "", "36.6 43 of 100"),
        ("size\n2\n9\n5\n5", "", "2 9 5 5"),
        ("150 3 1\n42\n69\n7", "", "42 69 7 of 150"),
        ("3\r\n100\r\n99\r\n50%\r\n3\r\n", "", "99 50 3 of 100"),
        ("3\n100\n99\n101\n3", "", "refused: line 4: size 101 is above the capacity 100"),
        ("3\n100\n99\n50\n3", "instance=2", "refused: no instance 2"),
        ("2\n100\n60\t2\n7\t1", "", "60 60 7 of 100"),
        ("2\n100\n60 2\n7 0", "", "refused: line 4: the demand \"0\""),
        ("4\n100\n60 2\n7 1\n5 1", "", "refused: cut off: it announces 4 rows, but has 3"),
        // These only happen to start with their length.
        ("1\n1\n1", "capacity=1", "1 1 1 of 1"),
        ("2\n3\n8\n9", "", "2 3 8 9"),
    ]);
}

#[test]
fn every_bad_row_is_named_by_its_line() {
    assert_reads(&[
        (
            "0.4\n0\n\n-1\n2",
            "capacity=1",
            "refused: line 2: a size must be above 0. line 4: \"-1\" is negative. line 5: size 2 is above the capacity 1",
        ),
        ("0.4 abc 0.6", "", "refused: line 1: item 2: \"abc\" is not a number"),
        ("abc", "", "refused: \"abc\" is not a number"),
        ("O.4\n0.5", "", "refused: line 1: \"O.4\""),
        ("#VALUE!\n0.5", "", "refused: line 1: \"#VALUE!\""),
        ("NaN\n0.4", "", "refused: line 1: \"NaN\""),
        ("0.4\n#DIV/0!\n0.5", "", "refused: line 2: \"#DIV/0!\""),
        ("0.4\n120%", "", "refused: line 2: size 1.2 is above"),
        ("name,size\n\"a\nb\",0.4\nc,\nd,0.1", "", "refused: line 4: the size is missing"),
        ("host,cpu\na,n/a\nb,0.4\nc,0.5", "", "refused: line 2: \"n/a\""),
        ("a,about 0.4\nb,0.4\nc,0.5", "", "refused: line 1: \"about 0.4\""),
        ("a,4 GB\nb,4\nc,5", "", "refused: line 1: \"GB\" cannot be mixed"),
        ("name;size\na;1.25,5", "", "refused: line 2: \"1.25,5\" is not a number"),
        ("a,n/a\nb,0.4\nc,0.5", "", "refused: line 1: \"n/a\""),
        ("name,size\na,0.4\nTotal,0.4", "", "refused: line 3: \"Total\" looks like a sum"),
        ("[0.4,\nnull,\n0]", "", "refused: line 2: item 2: the size is missing. line 3: item 3"),
        (&"0\n".repeat(500), "", "refused: In all, 500 bad rows"),
    ]);
    let empty = ["", " \n", "# nothing", "[]", "name,size\n"];
    assert_all_read(&empty, "refused: holds no sizes");
    assert_all_read(&["PK\x03\x04"], "refused: a workbook");
}

#[test]
fn notes_tell_what_was_skipped_or_changed() {
    for (input, note) in [
        ("Sizes\n0.4", "Line 1 was skipped as a title"),
        ("0.4\n#a\n#b", "2 lines were skipped as comments, first line 2"),
        ("0.7999999999999999", "reading 0.7999999999999999 as 0.8"),
        ("42 69", "need a capacity"),
        ("name,size,port\na,0.4,3", "Not read: \"port\""),
        (&format!("50\n100\n{}", "7\n9\n".repeat(10)), "announces 50 rows, but has 20"),
    ] {
        let notes = parse(input, "").unwrap().notes.join(" ");
        assert!(notes.contains(note), "{input}: {notes}");
    }
}

#[test]
fn only_noise_is_rounded() {
    for exact in ["0.3333333333333333", "0.500000000000001", "0.50000000000000000001"] {
        assert_eq!(read(exact, ""), exact);
    }
    assert_eq!(read("5000000000000001/1e16", ""), "0.5000000000000001");
    assert_eq!(read("25% 0.5", "capacity=150"), "37.5 0.5 of 150");
}

#[test]
fn a_list_may_be_one_long_line() {
    for (entry, size) in [("0.25,", "0.25"), ("0,25 ", "0.25"), ("1/3;", "1/3")] {
        let items = parse(entry.repeat(40_000), "").unwrap().items;
        assert_eq!(items.len(), 40_000);
        assert!(items.iter().all(|item| Ok(item.size) == size.parse()));
    }
}

#[test]
fn input_past_a_limit_is_refused() {
    for (input, cause) in [
        ("1\n100\n50 1000000000000".to_owned(), "too many items"),
        ("1\n100\n50 1e999999999".into(), "too many items"),
        ("1\nbig\n100 1000000000000 1\n50".into(), "too many items"),
        ("1e999999999".into(), "cannot be held exactly"),
        ("[".repeat(100_000), "nested too deeply"),
        (format!("name,size\n{},0.4", "n".repeat(201)), "the name is too long"),
        (format!("name,size\na,0.4\n{},0.4", "n".repeat(70_000)), "line 3: the row is too long"),
        (format!("size{}\n1{}", ",a".repeat(1_000), ",1".repeat(1_000)), "too many columns"),
    ] {
        assert_refused(parse(input, ""), ErrorKind::TooLarge, cause);
    }
}
