//! A row: one allocation that holds a header and a cell for each column.
//!
//! Casts read rows without a lock, so none is ever freed. A row that must grow is replaced.

use crate::image::Token;
use crate::sync::atomic::{AtomicPtr, Ordering::Acquire, Ordering::Relaxed, Ordering::Release};
use crate::wide::Vtable;
use alloc::alloc::{Layout, alloc, handle_alloc_error};
use core::ptr::{self, NonNull};

type Cell = AtomicPtr<()>;

#[repr(C)]
struct Header {
    token: Token,
    table: u32,
    number: u32,
    width: usize,
    /// The narrower row that this one replaced. It keeps that one reachable for leak checkers.
    replaced: Option<Row>,
    cells: [Cell; 0],
}

/// A handle to a row that lives as long as the process.
#[derive(Clone, Copy)]
pub(crate) struct Row(NonNull<Header>);

// SAFETY: the header never changes after `allocate`, and the cells are atomic.
unsafe impl Send for Row {}

impl Row {
    /// An empty row for the member with this number in this table.
    pub(crate) fn new(table: u32, number: u32, width: usize) -> Self {
        Self::allocate(table, number, width, None)
    }

    /// A copy with `width` cells.
    pub(crate) fn widened(self, width: usize) -> Self {
        Self::allocate(self.table(), self.number(), width, Some(self))
    }

    fn allocate(table: u32, number: u32, width: usize, replaced: Option<Self>) -> Self {
        let (layout, _) = Layout::array::<Cell>(width)
            .and_then(|cells| Layout::new::<Header>().extend(cells))
            .expect("a row fits in memory");
        // SAFETY: the header alone makes the size nonzero.
        let memory = NonNull::new(unsafe { alloc(layout) });
        let row = Self(memory.unwrap_or_else(|| handle_alloc_error(layout)).cast());
        let header = Header { token: Token::here(), table, number, width, replaced, cells: [] };
        // SAFETY: the allocation is fresh, and has room for the header and `width` cells after it.
        unsafe {
            row.0.write(header);
            for index in 0..width {
                let vtable = replaced.and_then(|old| old.get(index));
                row.first_cell().add(index).write(Cell::new(raw(vtable)));
            }
        }
        row
    }

    #[inline(always)]
    fn header(self) -> &'static Header {
        // SAFETY: it is initialised, immutable and never freed.
        unsafe { self.0.as_ref() }
    }

    #[inline(always)]
    fn first_cell(self) -> *mut Cell {
        // Taken from the raw pointer, whose provenance covers the cells as well.
        self.0.as_ptr().wrapping_add(1).cast()
    }

    #[inline(always)]
    fn cells(self) -> &'static [Cell] {
        // SAFETY: `allocate` wrote `width` cells there, and they are never freed.
        unsafe { core::slice::from_raw_parts(self.first_cell(), self.width()) }
    }

    #[inline(always)]
    pub(crate) fn token(self) -> Token {
        self.header().token
    }

    #[inline(always)]
    pub(crate) fn table(self) -> u32 {
        self.header().table
    }

    #[inline(always)]
    pub(crate) fn number(self) -> u32 {
        self.header().number
    }

    #[inline(always)]
    pub(crate) fn width(self) -> usize {
        self.header().width
    }

    /// The vtable in a cell. A cell past the end is empty.
    #[inline(always)]
    pub(crate) fn get(self, index: usize) -> Option<Vtable> {
        // Relaxed: a vtable is constant data, and a cell is filled before the Release store that
        // publishes its row, its column or, for a late entry, the collector's mark.
        NonNull::new(self.cells().get(index)?.load(Relaxed)).map(Vtable)
    }

    pub(crate) fn set(self, index: usize, vtable: Option<Vtable>) {
        self.cells()[index].store(raw(vtable), Relaxed);
    }
}

fn raw(vtable: Option<Vtable>) -> *mut () {
    vtable.map_or(ptr::null_mut(), |vtable| vtable.0.as_ptr())
}

/// A row that threads share, or none.
pub(crate) struct AtomicRow(AtomicPtr<Header>);

impl AtomicRow {
    crate::sync::const_fn! {
        pub(crate) fn none() -> Self {
            Self(AtomicPtr::new(ptr::null_mut()))
        }
    }

    #[inline(always)]
    pub(crate) fn load(&self) -> Option<Row> {
        // Acquire pairs with `store`, so the header and the cells are visible.
        NonNull::new(self.0.load(Acquire)).map(Row)
    }

    pub(crate) fn store(&self, row: Row) {
        self.0.store(row.0.as_ptr(), Release);
    }
}
