//! As much of HTTP as a browser on the same machine needs: one GET or HEAD for each connection.

use std::io::{self, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::thread;
use std::time::Duration;

use super::site::Site;

/// Room for the cookies that other programs on localhost have set.
const MAX_HEAD_BYTES: usize = 64 << 10;
const MAX_HEADERS: usize = 100;
/// Browsers open connections that they never use.
const IDLE_LIMIT: Duration = Duration::from_secs(30);
const ACCEPT_RETRY: Duration = Duration::from_millis(100);

const HEADERS: &str = "Cache-Control: no-store\r\n\
    Connection: close\r\n\
    Content-Security-Policy: default-src 'self'\r\n\
    Cross-Origin-Resource-Policy: same-origin\r\n\
    X-Content-Type-Options: nosniff\r\n";

/// Answers requests until the process is stopped.
pub fn serve(listener: &TcpListener, site: &Site) -> ! {
    thread::scope(|scope| {
        loop {
            // A connection that fails is the browser's to report. If threads or descriptors have run out, some of
            // the open connections must end first.
            let accepted = listener.accept();
            if accepted
                .and_then(|(stream, _)| thread::Builder::new().spawn_scoped(scope, || answer(stream, site)))
                .is_err()
            {
                thread::sleep(ACCEPT_RETRY);
            }
        }
    })
}

fn answer(mut stream: TcpStream, site: &Site) -> io::Result<()> {
    stream.set_read_timeout(Some(IDLE_LIMIT))?;
    stream.set_write_timeout(Some(IDLE_LIMIT))?;
    stream.set_nodelay(true)?;
    let (mut head, mut filled) = (vec![0; MAX_HEAD_BYTES], 0);
    loop {
        match stream.read(&mut head[filled..])? {
            0 => return Ok(()),
            count => filled += count,
        }
        let mut headers = [httparse::EMPTY_HEADER; MAX_HEADERS];
        let mut request = httparse::Request::new(&mut headers);
        let found = match request.parse(&head[..filled]) {
            Ok(httparse::Status::Complete(_)) => look_up(&request, site),
            Ok(httparse::Status::Partial) if filled < MAX_HEAD_BYTES => continue,
            _ => Err("400 Bad Request"),
        };
        let status = found.err().unwrap_or("200 OK");
        let (media_type, body) = found.unwrap_or(("text/plain", status.as_bytes()));
        let content = format!("Content-Type: {media_type}\r\nContent-Length: {}", body.len());
        stream.write_all(format!("HTTP/1.1 {status}\r\nAllow: GET, HEAD\r\n{HEADERS}{content}\r\n\r\n").as_bytes())?;
        return if request.method == Some("HEAD") { Ok(()) } else { stream.write_all(body) };
    }
}

/// The media type and the content that `request` asks for, or the status that refuses it.
fn look_up<'a>(request: &httparse::Request, site: &'a Site) -> Result<(&'static str, &'a [u8]), &'static str> {
    let host = request.headers.iter().find(|header| header.name.eq_ignore_ascii_case("host"));
    if !host.and_then(|host| str::from_utf8(host.value).ok()).is_some_and(names_loopback) {
        return Err("403 Forbidden");
    }
    if !matches!(request.method, Some("GET" | "HEAD")) {
        return Err("405 Method Not Allowed");
    }
    request.path.and_then(|target| site.get(target.split('?').next()?)).ok_or("404 Not Found")
}

/// A web page could otherwise read the model, by making its own domain resolve to 127.0.0.1.
/// Any port passes, so that the page can be forwarded over SSH.
fn names_loopback(host: &str) -> bool {
    let name = host.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok()).map_or(host, |(name, _)| name);
    ["127.0.0.1", "localhost", "[::1]"].iter().any(|loopback| name.eq_ignore_ascii_case(loopback))
}

#[cfg(test)]
mod tests {
    use super::names_loopback;

    #[test]
    fn only_loopback_names_pass() {
        for host in ["127.0.0.1:8000", "127.0.0.1", "LocalHost:1", "[::1]", "[::1]:65535"] {
            assert!(names_loopback(host), "{host}");
        }
        for host in ["", "site.test", "localhost.site.test:80", "127.0.0.1.site.test", "localhost:80@site.test"] {
            assert!(!names_loopback(host), "{host}");
        }
    }
}
