//! From the bytes of a file to text.

use std::borrow::Cow;

use crate::Error;

/// Reads UTF-8 or UTF-16. Bytes of a legacy code page become U+FFFD, which is harmless in a title
/// or a comment and is refused in a vector.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    let refuse =
        |what: &str, mend: &str| Err(Error::new(format!("this is {what}. Save it as {mend}.")));
    match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            refuse("a workbook or an archive, not text", "CSV")
        }
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => refuse("UTF-32 text", "UTF-8"),
        [0xef, 0xbb, 0xbf, rest @ ..] => Ok(String::from_utf8_lossy(rest)),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => match bytes.iter().take(64).position(|&byte| byte == 0) {
            // Without a mark, the zero halves of ASCII characters give UTF-16 away.
            Some(index) if index % 2 == 1 => utf16(bytes, u16::from_le_bytes),
            Some(_) => utf16(bytes, u16::from_be_bytes),
            None => Ok(String::from_utf8_lossy(bytes)),
        },
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, Error> {
    let (pairs, odd_byte) = bytes.as_chunks::<2>();
    let letters = char::decode_utf16(pairs.iter().copied().map(unit));
    let text: Option<String> =
        letters.map(|letter| letter.ok().filter(|&letter| letter != '\0')).collect();
    match text {
        Some(text) if odd_byte.is_empty() => Ok(Cow::Owned(text)),
        _ => Err(Error::new("this is not UTF-8 or UTF-16 text. Save it as UTF-8.")),
    }
}
