//! A generated program. Each item and probe is one line, so an error's line says what to drop.

/// Items and the probes that use them. Each module has roots of its own.
#[derive(Default)]
pub struct Module {
    pub family: String,
    /// Lines that must compile.
    pub declarations: Vec<String>,
    pub items: Vec<Item>,
    pub probes: Vec<Probe>,
}

/// Impls with their registration, or a function that casts.
pub struct Item {
    pub text: String,
    /// An earlier item that this one cannot do without.
    pub needs: Option<usize>,
}

/// A function that takes an object at its real type, and returns what a cast makes of it.
pub struct Probe {
    /// All that stands between the function's name and its body.
    pub signature: String,
    pub body: String,
    /// The body of the twin, which has the same signature and no cast.
    pub twin: String,
    /// What follows the function's name in a call.
    pub arguments: String,
    pub needs: Vec<usize>,
    /// The items that bear on the answer.
    pub shows: Vec<usize>,
}

/// The usual twin. Behind `&mut`, the compiler cannot shorten a lifetime to make it fit.
pub const COERCION: &str = "Some(object)";

impl Module {
    pub fn add(&mut self, text: String, needs: Option<usize>) -> usize {
        self.items.push(Item { text, needs });
        self.items.len() - 1
    }
}

/// Something that can be left out of a program, by the index of its module and its own.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Item(usize, usize),
    Probe(usize, usize),
    Twin(usize, usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Rootcast,
    /// Without attributes and registrations. Every cast fails.
    Plain,
}

const ALLOW: &str = "#![forbid(unsafe_code)] #![allow(warnings)]";
const IMPORTS: &str = "use rootcast::prelude::*;";
const STUBS: &str = include_str!("text/stubs.txt");
const TYPES: &str = include_str!("text/types.txt");

/// Borrow checking is quadratic in the length of a function.
const CALLS_IN_A_FUNCTION: usize = 16;

/// A program's text, and the part that each line belongs to.
#[derive(Default)]
pub struct Source {
    pub text: String,
    parts: Vec<Option<Part>>,
}

impl Source {
    /// With rootcast, the program prints the module and index of each probe that is answered. It
    /// calls each twice, cold and then warm.
    pub fn new(modules: &[Module], dialect: Dialect, has: impl Fn(Part) -> bool) -> Self {
        let mut source = Self::default();
        let translate = |text: &str| match dialect {
            Dialect::Rootcast => with_rootcast(text),
            Dialect::Plain => without_rootcast(text),
        };
        let head = if dialect == Dialect::Rootcast { IMPORTS } else { STUBS };
        [ALLOW, head, TYPES].iter().for_each(|text| source.push(None, text));
        let mut runs = String::new();
        for (at, module) in modules.iter().enumerate() {
            source.push(None, &format!("mod m{at} {{ use super::*;"));
            module.declarations.iter().for_each(|line| source.push(None, &translate(line)));
            for (index, item) in module.items.iter().enumerate() {
                if has(Part::Item(at, index)) {
                    source.push(Some(Part::Item(at, index)), &translate(&item.text));
                }
            }
            let mut called = Vec::new();
            for (index, Probe { signature, body, twin, .. }) in module.probes.iter().enumerate() {
                if has(Part::Probe(at, index)) {
                    let probe = format!("fn probe{index}{signature} {{ {body} }}");
                    source.push(Some(Part::Probe(at, index)), &translate(&probe));
                    called.push(index);
                }
                if has(Part::Twin(at, index)) {
                    let twin = format!("fn twin{index}{signature} {{ {twin} }}");
                    source.push(Some(Part::Twin(at, index)), &twin);
                }
            }
            if dialect == Dialect::Rootcast {
                runs += &source.push_calls(at, module, &called);
            }
            source.push(None, "}");
        }
        source.push(None, "#[inline(never)] fn show(at: u32, index: u32, is_answered: bool) {");
        source.push(None, "if is_answered { println!(\"{at} {index}\") } }");
        source.push(None, &format!("fn main() {{ for _ in 0..2 {{ {runs} }} }}"));
        source
    }

    /// Adds functions that call the probes, and returns the statements that call those.
    fn push_calls(&mut self, at: usize, module: &Module, probes: &[usize]) -> String {
        let mut runs = String::new();
        for (run, probes) in probes.chunks(CALLS_IN_A_FUNCTION).enumerate() {
            runs += &format!("m{at}::run{run}();");
            self.push(None, &format!("#[inline(never)] pub fn run{run}() {{"));
            for &index in probes {
                let arguments = &module.probes[index].arguments;
                let call = format!("show({at}, {index}, probe{index}{arguments}.is_some());");
                self.push(Some(Part::Probe(at, index)), &call);
            }
            self.push(None, "}");
        }
        runs
    }

    fn push(&mut self, part: Option<Part>, text: &str) {
        for line in text.lines() {
            self.text.extend([line, "\n"]);
            self.parts.push(part);
        }
    }

    /// Lines count from 1.
    pub fn part_at(&self, line: usize) -> Option<Part> {
        *self.parts.get(line - 1)?
    }
}

/// Text between `«` and `»` is there only with rootcast.
fn with_rootcast(text: &str) -> String {
    text.replace(['«', '»'], "")
}

fn without_rootcast(text: &str) -> String {
    let mut text = text.replace("#[derive(Castable)]", "");
    for (open, close) in [("«", "»"), ("#[cast", "] ")] {
        while let Some(start) = text.find(open) {
            let length = text[start..].find(close).expect("the text is closed") + close.len();
            text.replace_range(start..start + length, "");
        }
    }
    text
}

/// One probe as a program of its own, which panics if the cast is answered.
pub fn alone(module: &Module, probe: &Probe, has_item: impl Fn(usize) -> bool) -> String {
    let Probe { signature, body, twin, arguments, shows, .. } = probe;
    let items = shows.iter().filter(|&&index| has_item(index));
    let mut text: String = items.map(|&index| module.items[index].text.clone() + "\n").collect();
    text += &format!("fn probe{signature} {{ {body} }}\n");
    text += &format!("#[cfg(twin)] fn twin{signature} {{ {twin} }}\n");
    text += &format!("fn main() {{ assert!(probe{arguments}.is_none()) }}\n");
    let mut unused: Vec<&str> = TYPES.lines().filter(|line| !line.starts_with("//")).collect();
    unused.extend(module.declarations.iter().map(String::as_str));
    while let Some(at) = unused.iter().position(|line| is_used(line, &text)) {
        text = format!("{}\n{text}", unused.remove(at));
    }
    with_rootcast(&format!("{ALLOW}\n{IMPORTS}\n{text}"))
}

/// Whether `text` names what the line declares. A line that declares no name is always used.
fn is_used(line: &str, text: &str) -> bool {
    let mut declared = words(line).skip_while(|word| !["type", "trait", "struct"].contains(word));
    let is_impl = line.starts_with("impl") || line.starts_with("#[cast_impl");
    is_impl || declared.nth(1).is_none_or(|name| words(text).any(|word| word == name))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}
