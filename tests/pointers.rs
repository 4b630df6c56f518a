//! Every kind of pointer: a hit converts it, a miss returns it, and the object drops once.

use rootcast::{TraitCastError, cast, cast_impl, cast_root, try_cast};
use std::cell::{Ref, RefCell, RefMut};
use std::error::Error;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::pin::Pin;
use std::rc::Rc;
use std::sync::{Arc, Mutex, RwLock};

#[cast_root]
trait Device: Send + Sync {}
trait Meter: Device {
    fn read(&self) -> u32;
    fn write(&mut self, value: u32);
}
trait Absent: Device {}

/// Its alignment moves it within a cell or an `Rc`, and its `Arc` counts its drops.
#[repr(align(256))]
struct Gauge(u32, #[allow(dead_code)] Arc<()>);
#[cast_impl]
impl Device for Gauge {}
#[cast_impl]
impl Meter for Gauge {
    fn read(&self) -> u32 {
        self.0
    }
    fn write(&mut self, value: u32) {
        self.0 = value
    }
}

fn gauge() -> Gauge {
    Gauge(7, Arc::default())
}

/// Misses, hits, goes to the concrete type and reads the value on the way.
macro_rules! round_trip {
    ($($name:ident: $pointer:ty = |$gauge:ident| $make:expr, |$it:ident| $object:expr;)*) => {$(
        #[test]
        fn $name() {
            let alive = Arc::new(());
            {
                let $gauge = Gauge(7, alive.clone());
                let pointer: $pointer = $make;
                let pointer: $pointer = cast!(pointer to dyn Absent).err().unwrap();
                let $it = cast!(pointer to dyn Meter).ok().unwrap();
                assert_eq!(Meter::read(&$object), 7);
                let $it = cast!($it to Gauge in dyn Device).ok().unwrap();
                assert_eq!(($object.0, Arc::strong_count(&alive)), (7, 2));
            }
            assert_eq!(Arc::strong_count(&alive), 1);
        }
    )*};
}

round_trip! {
    shared: &dyn Device = |gauge| &gauge, |it| *it;
    unique: &mut dyn Device = |gauge| &mut { gauge }, |it| *it;
    boxed: Box<dyn Device> = |gauge| Box::new(gauge), |it| *it;
    rc: Rc<dyn Device> = |gauge| Rc::new(gauge), |it| *it;
    arc: Arc<dyn Device> = |gauge| Arc::new(gauge), |it| *it;
    pinned_shared: Pin<&dyn Device> = |gauge| Pin::<&Gauge>::new(&gauge), |it| *it;
    pinned_unique: Pin<&mut dyn Device> = |gauge| std::pin::pin!(gauge), |it| *it;
    pinned_box: Pin<Box<dyn Device>> = |gauge| Box::pin(gauge), |it| *it;
    pinned_rc: Pin<Rc<dyn Device>> = |gauge| Rc::pin(gauge), |it| *it;
    pinned_arc: Pin<Arc<dyn Device>> = |gauge| Arc::pin(gauge), |it| *it;
    rc_of_cell: Rc<RefCell<dyn Device>> = |gauge| Rc::new(RefCell::new(gauge)), |it| *it.borrow();
    reference_to_cell: &RefCell<dyn Device> = |gauge| &RefCell::new(gauge), |it| *it.borrow();
    arc_of_mutex: Arc<Mutex<dyn Device>> = |gauge| Arc::new(Mutex::new(gauge)), |it| *it.lock().unwrap();
    arc_of_rwlock: Arc<RwLock<dyn Device>> = |gauge| Arc::new(RwLock::new(gauge)), |it| *it.read().unwrap();
}

#[test]
fn a_unique_reference_is_reborrowed_from_any_place() {
    let mut gauge = gauge();
    let devices: [(&mut dyn Device,); 1] = [(&mut gauge,)];
    for value in [1, 2] {
        cast!(devices[0].0 to dyn Meter).ok().unwrap().write(value);
    }
    assert_eq!(gauge.0, 2);
}

#[test]
fn a_cast_guard_still_guards_its_cell() {
    let cell: &RefCell<dyn Device> = &RefCell::new(gauge());
    let mut unique: RefMut<'_, dyn Meter> = cast!(cell.borrow_mut() to dyn Meter).ok().unwrap();
    unique.write(8);
    assert!(cell.try_borrow().is_err());
    drop(unique);
    let shared: Ref<'_, dyn Meter> = cast!(cell.borrow() to dyn Meter).ok().unwrap();
    assert!(shared.read() == 8 && cell.try_borrow_mut().is_err());
    drop(shared);
    assert!(cell.try_borrow_mut().is_ok());
}

#[test]
fn a_weak_casts_while_its_object_lives() {
    let rc: Rc<RefCell<dyn Device>> = Rc::new(RefCell::new(gauge()));
    let weak = cast!(Rc::downgrade(&rc) to dyn Meter).ok().unwrap();
    assert_eq!((weak.upgrade().unwrap().borrow().read(), Rc::weak_count(&rc)), (7, 1));
    drop(rc);
    assert!(matches!(try_cast!(weak to dyn Device), Err(TraitCastError::UnsatisfiedObligation(_))));

    let arc: Arc<dyn Device> = Arc::new(gauge());
    let weak = cast!(Arc::downgrade(&arc) to dyn Meter).ok().unwrap();
    assert_eq!(weak.upgrade().unwrap().read(), 7);
    drop(arc);
    assert!(cast!(weak to dyn Meter).is_err());
    assert!(cast!(std::sync::Weak::<Gauge>::new() to dyn Meter).is_err());
}

#[test]
fn a_mutably_borrowed_cell_panics_warm_or_cold() {
    trait Fresh: Device {}
    let cell: &RefCell<dyn Device> = &RefCell::new(gauge());
    let attempt = || catch_unwind(AssertUnwindSafe(|| cast!(cell to dyn Fresh).is_ok())).ok();
    for _ in 0..2 {
        let guard = cell.borrow_mut();
        assert_eq!(attempt(), None);
        drop(guard);
        let _shared = cell.borrow();
        assert_eq!(attempt(), Some(false));
    }
}

#[test]
fn poison_is_ignored_and_kept() {
    let mutex: Arc<Mutex<dyn Device>> = Arc::new(Mutex::new(gauge()));
    let lock: Arc<RwLock<dyn Device>> = Arc::new(RwLock::new(gauge()));
    let poisoned = catch_unwind(|| {
        let _guards = (mutex.lock(), lock.write());
        panic!("poison");
    });
    assert!(poisoned.is_err());
    assert!(cast!(mutex to dyn Meter).ok().unwrap().is_poisoned());
    assert!(cast!(lock to dyn Meter).ok().unwrap().is_poisoned());
}

#[test]
fn the_error_works_whatever_the_pointer() {
    fn with_anyhow(device: &mut dyn Device) -> anyhow::Result<()> {
        try_cast!(device to dyn Absent).map_err(TraitCastError::detach)?;
        Ok(())
    }
    let device: &dyn Device = &gauge();
    let error = try_cast!(device to dyn Absent).err().unwrap();
    let copy = error;
    assert!(std::ptr::addr_eq(copy.unwrap(), device));
    assert_eq!(format!("{error:?}"), "UnsatisfiedObligation(..)");
    assert!((&error as &dyn Error).to_string().contains("#[cast_impl]"));
    assert_eq!(with_anyhow(&mut gauge()).unwrap_err().to_string(), error.to_string());
}
