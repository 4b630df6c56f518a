//! Sources and targets that the methods do not serve.
use rootcast::prelude::*;

#[cast_root]
trait Widget {}
trait Click: Widget {}
trait Unrelated {}

#[cast_root]
trait Stored {}
trait Sprite: Widget + Stored {}

#[cast_root]
trait Tool: 'static {}
#[cast_impl]
impl<T: Tool + ?Sized> Tool for Box<T> {}

fn may_borrow(widget: &dyn Widget) -> bool {
    widget.can_cast::<dyn Click>()
}

fn may_borrow_in_a_box<'a>(widget: Box<dyn Widget + 'a>) -> bool {
    widget.cast_into::<dyn Click>().is_ok()
}

fn outside(widget: Box<dyn Widget>) -> bool {
    widget.can_cast::<dyn Unrelated>()
}

fn in_no_graph(source: Box<dyn Unrelated>) -> bool {
    source.can_cast::<dyn Click>()
}

fn two_roots(sprite: Box<dyn Sprite>) -> bool {
    sprite.can_cast::<dyn Click>()
}

fn the_box_is_a_member(tool: Box<dyn Tool>) -> bool {
    tool.can_cast::<dyn Tool>()
}

fn main() {}
