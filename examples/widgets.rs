//! A widget tree that finds out what each widget can do, with no `as_x()` method on `Widget`.

use rootcast::{cast, cast_impl, cast_root, inspect};

#[cast_root]
trait Widget {
    fn name(&self) -> &str;
}

trait Container: Widget {
    fn children(&mut self) -> &mut [Box<dyn Widget>];
}
trait Click: Widget {
    fn click(&mut self);
}
trait Text: Widget {
    fn text(&self) -> String;
}

struct Panel(&'static str, Vec<Box<dyn Widget>>);
#[cast_impl]
impl Widget for Panel {
    fn name(&self) -> &str {
        self.0
    }
}
#[cast_impl]
impl Container for Panel {
    fn children(&mut self) -> &mut [Box<dyn Widget>] {
        &mut self.1
    }
}

struct Label(&'static str);
#[cast_impl]
impl Widget for Label {
    fn name(&self) -> &str {
        "label"
    }
}
#[cast_impl]
impl Text for Label {
    fn text(&self) -> String {
        self.0.into()
    }
}

struct Checkbox {
    checked: bool,
}
#[cast_impl]
impl Widget for Checkbox {
    fn name(&self) -> &str {
        "checkbox"
    }
}
#[cast_impl]
impl Click for Checkbox {
    fn click(&mut self) {
        self.checked = !self.checked
    }
}
#[cast_impl]
impl Text for Checkbox {
    fn text(&self) -> String {
        if self.checked { "on" } else { "off" }.into()
    }
}

/// Clicks whatever can be clicked, and reads whatever has text.
fn visit(widget: &mut dyn Widget, depth: usize) {
    print!("{}{}", "  ".repeat(depth), widget.name());
    if let Ok(control) = cast!(widget to dyn Click in dyn Widget) {
        control.click();
        print!(", clicked");
    }
    match cast!(&*widget to dyn Text) {
        Ok(text) => println!(": {}", text.text()),
        Err(_) => println!(),
    }
    if let Ok(container) = cast!(widget to dyn Container) {
        container.children().iter_mut().for_each(|child| visit(&mut **child, depth + 1));
    }
}

fn main() {
    let sound =
        Panel("sound", vec![Box::new(Label("Mute")), Box::new(Checkbox { checked: false })]);
    let mut window = Panel("window", vec![Box::new(Label("Settings")), Box::new(sound)]);
    visit(&mut window, 0);
    print!("\n{}", inspect::table::<dyn Widget>());
}
