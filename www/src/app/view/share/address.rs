//! What follows from the page's own address.

/// Whether it leads nowhere, or somewhere else, on any other computer.
pub fn is_local(address: &str) -> bool {
    let Some(rest) = address.strip_prefix("https://").or(address.strip_prefix("http://")) else {
        return true;
    };
    let authority = rest.split(['/', '?']).next().unwrap_or_default();
    let host_and_port = authority.rsplit('@').next().unwrap_or_default();
    let host = host_and_port.split(':').next().unwrap_or_default().trim_end_matches('.');
    let is_number = host.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    host_and_port.starts_with("[::1]")
        || host_and_port.starts_with("[::]")
        || host.rsplit('.').next() == Some("localhost")
        || (is_number && (host.starts_with("127.") || host == "0.0.0.0"))
}

/// The address of a file in the page's own folder.
pub fn beside(address: &str, name: &str) -> String {
    let path = address.split('?').next().unwrap_or_default();
    let folder = path.rsplit_once('/').map_or("", |(folder, _)| folder);
    format!("{folder}/{name}")
}
