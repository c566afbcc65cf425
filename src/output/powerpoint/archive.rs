//! A zip archive in memory. It is not compressed, which keeps a compressor out of the page.

use std::io::Write;

use crc::{CRC_32_ISO_HDLC, Crc, NoTable};
use rawzip::path::EntryPath;
use rawzip::time::UtcDateTime;
use rawzip::{CompressionMethod, DataDescriptorOutput, ZipArchiveWriter};

/// rawzip's own checksum would add a table of 16 kB to the page's download.
const CHECKSUM: Crc<u32, NoTable> = Crc::<u32, NoTable>::new(&CRC_32_ISO_HDLC);
/// The start of 1980, the earliest date that zip can hold, in Unix time.
const DATE: i64 = 315_532_800;

pub struct Entry {
    pub path: String,
    pub text: String,
}

pub fn zipped(entries: Vec<Entry>) -> Vec<u8> {
    write(entries).expect("a Vec accepts any bytes")
}

/// rawzip puts an entry's size after its data. LibreOffice, from 24.8, and Java refuse that in an
/// entry that is marked as stored, so each is marked as deflated.
fn write(entries: Vec<Entry>) -> Result<Vec<u8>, rawzip::Error> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for Entry { path, text } in entries {
        let (mut writer, _) = archive
            .new_file(EntryPath::verbatim(path.as_bytes()))
            .compression_method(CompressionMethod::DEFLATE)
            .last_modified(UtcDateTime::from_unix(DATE))
            .start()?;
        write_plain_blocks(&mut writer, text.as_bytes())?;
        let checksum = CHECKSUM.checksum(text.as_bytes());
        writer.finish(DataDescriptorOutput::new(checksum, text.len() as u64))?;
    }
    archive.finish()
}

/// Deflate's uncompressed blocks: RFC 1951, section 3.2.4. `bytes` is not empty.
fn write_plain_blocks(out: &mut impl Write, bytes: &[u8]) -> std::io::Result<()> {
    let mut blocks = bytes.chunks(u16::MAX.into()).peekable();
    while let Some(block) = blocks.next() {
        let is_last = blocks.peek().is_none();
        let length = block.len() as u16;
        out.write_all(&[is_last.into()])?;
        out.write_all(&length.to_le_bytes())?;
        out.write_all(&(!length).to_le_bytes())?;
        out.write_all(block)?;
    }
    Ok(())
}
