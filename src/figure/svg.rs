//! A small SVG tree.

use std::fmt;

use super::Rect;
use crate::explain::rounded;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Svg {
    pub tag: &'static str,
    /// Keeps a node's identity from one picture to the next, so that its changes can animate.
    pub key: Option<u64>,
    pub attributes: Vec<(&'static str, String)>,
    pub children: Vec<Svg>,
    pub text: String,
}

impl Svg {
    pub fn new(tag: &'static str, class: &str) -> Self {
        let attributes = if class.is_empty() { vec![] } else { vec![("class", class.to_owned())] };
        Self { tag, attributes, ..Self::default() }
    }

    pub fn root(class: &str, width: f64, height: f64) -> Self {
        Self::viewport(class, Rect::new(0.0, 0.0, width, height), 1.0)
    }

    /// A root that shows the region `view`, magnified by `zoom`.
    pub fn viewport(class: &str, view: Rect, zoom: f64) -> Self {
        let view_box = [view.x, view.y, view.width, view.height].map(px).join(" ");
        let root = Self::new("svg", class).with("viewBox", &view_box);
        root.at("width", zoom * view.width).at("height", zoom * view.height)
    }

    /// A root that holds other roots, centred one below another.
    pub fn stacked(roots: impl Iterator<Item = Svg>) -> Self {
        let roots: Vec<_> = roots.collect();
        let width = roots.iter().map(|root| root.size().0).fold(0.0, f64::max);
        let mut height = 0.0;
        let place = |root: Svg| {
            let (size, y) = (root.size(), height);
            height += size.1;
            root.at("x", (width - size.0) / 2.0).at("y", y)
        };
        let children = roots.into_iter().map(place).collect();
        Self::root("figure", width, height).containing(children)
    }

    /// The width and height of a root.
    pub fn size(&self) -> (f64, f64) {
        let read = |name| self.attributes.iter().find(|(key, _)| *key == name)?.1.parse().ok();
        read("width").zip(read("height")).unwrap_or_default()
    }

    pub fn containing(self, children: Vec<Svg>) -> Self {
        Self { children, ..self }
    }

    pub fn group(class: &str, children: Vec<Svg>) -> Self {
        Self { children, ..Self::new("g", class) }
    }

    pub fn rect(class: &str, rect: Rect) -> Self {
        let corner = Self::new("rect", class).at("x", rect.x).at("y", rect.y);
        corner.at("width", rect.width).at("height", rect.height.max(0.0))
    }

    pub fn path(class: &str, path: Path) -> Self {
        Self::new("path", class).with("d", &path.0)
    }

    pub fn text(class: &str, x: f64, y: f64, text: &str) -> Self {
        Self { text: text.to_owned(), ..Self::new("text", class).at("x", x).at("y", y) }
    }

    /// Placed by a transform, which unlike `x` and `y` can animate, but is slower to paint.
    pub fn moving_text(class: &str, x: f64, y: f64, text: &str) -> Self {
        Self { text: text.to_owned(), ..Self::new("text", class).moved(x, y) }
    }

    pub fn with(mut self, name: &'static str, value: &str) -> Self {
        self.attributes.push((name, value.to_owned()));
        self
    }

    pub fn at(self, name: &'static str, value: f64) -> Self {
        self.with(name, &px(value))
    }

    pub fn moved(self, x: f64, y: f64) -> Self {
        self.with("transform", &format!("translate({} {})", px(x), px(y)))
    }

    pub fn keyed(self, key: u64) -> Self {
        Self { key: Some(key), ..self }
    }

    /// Makes this a picture that screen readers describe as `label`.
    pub fn described(self, label: &str) -> Self {
        self.with("role", "img").with("aria-label", label)
    }

    pub fn push(&mut self, child: Svg) {
        self.children.push(child);
    }
}

#[derive(Default)]
pub struct Path(String);

impl Path {
    /// Appends an SVG path command.
    pub fn then(mut self, command: char, numbers: &[f64]) -> Self {
        self.0.push(command);
        for &number in numbers {
            self.0.push_str(&px(number));
            self.0.push(' ');
        }
        self
    }

    pub fn line(self, x1: f64, y1: f64, x2: f64, y2: f64) -> Self {
        self.then('M', &[x1, y1, x2, y2])
    }

    pub fn outline(self, rect: Rect) -> Self {
        let top = self.then('M', &[rect.x, rect.y]).then('h', &[rect.width]);
        top.then('v', &[rect.height]).then('h', &[-rect.width]).then('z', &[])
    }
}

/// An estimate of the width of `text` in the figures' font. Layout happens outside the browser.
pub(super) fn text_width(text: &str, font_size: f64) -> f64 {
    let em = |letter| match letter {
        '.' | ',' | ':' | ' ' | '(' | ')' | 'i' | 'l' | 'r' | 't' | 'f' => 0.36,
        '\u{2e80}'.. => 1.0,
        _ => 0.63,
    };
    text.chars().map(em).sum::<f64>() * font_size
}

fn px(value: f64) -> String {
    rounded(value, 1)
}

impl fmt::Display for Svg {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "<{}", self.tag)?;
        for (name, value) in &self.attributes {
            write!(out, " {name}=\"{}\"", escaped(value))?;
        }
        write!(out, ">{}", escaped(&self.text))?;
        self.children.iter().try_for_each(|child| child.fmt(out))?;
        write!(out, "</{}>", self.tag)
    }
}

/// `text` as XML or HTML text, without the characters that XML cannot hold at all.
pub fn escaped(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for letter in text.chars() {
        match letter {
            '&' => safe.push_str("&amp;"),
            '<' => safe.push_str("&lt;"),
            '>' => safe.push_str("&gt;"),
            '"' => safe.push_str("&quot;"),
            ..' ' | '\u{fffe}' | '\u{ffff}' => safe.push(' '),
            _ => safe.push(letter),
        }
    }
    safe
}
