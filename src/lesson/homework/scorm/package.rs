//! The zip file and its manifest.

use std::io::Write;

use rawzip::{CompressionMethod, DataDescriptorOutput, ZipArchiveWriter};

use crate::error::{Error, Result};
use crate::figure::escaped;
use crate::io::deflate;
use crate::job::Pace;
use crate::lesson::homework::Homework;

/// The attribute of the page's root element that holds the homework's fragment. A course system
/// cannot pass a fragment in the address that it launches.
pub const PACKAGED_LINK_ATTRIBUTE: &str = "data-hs-homework";

/// How that element starts in index.html.
const ROOT_TAG: &str = r#"<div id="playground""#;
const PAGE_FILE: &str = "index.html";

/// Packs `page`, the text of standalone.html, so that it opens `homework`.
pub async fn scorm_package(homework: &Homework, page: &str, pace: &Pace) -> Result<Vec<u8>> {
    let (before, after) =
        page.split_once(ROOT_TAG).ok_or_else(|| Error::invalid("the page has no playground"))?;
    // If the page is itself from a package, this attribute comes first and so overrides its own.
    let link = escaped(&homework.fragment());
    let page = format!(r#"{before}{ROOT_TAG} {PACKAGED_LINK_ATTRIBUTE}="{link}"{after}"#);
    let files = [("imsmanifest.xml", manifest(homework)), (PAGE_FILE, page)];
    zip(&files, pace).await.map_err(|_| Error::invalid("the zip file could not be written"))
}

/// Each file is a path and its text.
async fn zip(files: &[(&str, String)], pace: &Pace) -> std::result::Result<Vec<u8>, rawzip::Error> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for (path, text) in files {
        let file = archive.new_file(*path).compression_method(CompressionMethod::DEFLATE);
        let (mut entry, _) = file.start()?;
        let bytes = text.as_bytes();
        entry.write_all(&deflate(bytes, usize::MAX, pace).await)?;
        // rawzip's own checksum would add a 16 KB table to the page.
        entry.finish(DataDescriptorOutput::new(crc32fast::hash(bytes), bytes.len() as u64))?;
    }
    archive.finish()
}

fn manifest(homework: &Homework) -> String {
    let seed = homework.seed;
    let title = format!("Fault-tolerant bin packing: homework {seed}");
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="harmonic-stretch-homework-{seed}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      <title>{title}</title>
      <item identifier="homework" identifierref="playground">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="playground" type="webcontent" adlcp:scormtype="sco" href="{PAGE_FILE}">
      <file href="{PAGE_FILE}"/>
    </resource>
  </resources>
</manifest>
"#
    )
}
