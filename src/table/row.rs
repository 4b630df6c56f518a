//! A row: one allocation that holds a header and a cell for each column.
//!
//! Casts read rows without a lock, so none is ever freed. A row that must grow is replaced.

use crate::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use crate::sync::atomic::{AtomicBool, AtomicPtr};
use crate::types::Vtable;
use alloc::alloc::{Layout, alloc, handle_alloc_error};
use core::ptr::{self, NonNull};

type Cell = AtomicPtr<()>;

#[repr(C)]
struct Header {
    table: u32,
    number: u32,
    width: u32,
    /// Whether a miss in this row may be the user's mistake.
    is_suspect: AtomicBool,
    /// The narrower row that this one replaced. It keeps that one reachable for leak checkers.
    replaced: Option<Row>,
    cells: [Cell; 0],
}

/// A handle to a row that lives as long as the process.
#[derive(Clone, Copy)]
pub(crate) struct Row(NonNull<Header>);

// SAFETY: all that changes after `allocate` is atomic.
unsafe impl Send for Row {}

impl Row {
    /// An empty row for the member with this number in this table.
    pub(super) fn new(table: u32, number: u32, width: u32) -> Self {
        Self::allocate(table, number, width, None)
    }

    /// A copy with `width` cells.
    pub(super) fn widened(self, width: u32) -> Self {
        Self::allocate(self.table(), self.number(), width, Some(self))
    }

    fn allocate(table: u32, number: u32, width: u32, replaced: Option<Self>) -> Self {
        let (layout, _) = Layout::array::<Cell>(width as usize)
            .and_then(|cells| Layout::new::<Header>().extend(cells))
            .expect("a row fits in memory");
        // SAFETY: the header alone makes the size nonzero.
        let memory = NonNull::new(unsafe { alloc(layout) });
        let row = Self(memory.unwrap_or_else(|| handle_alloc_error(layout)).cast());
        let is_suspect = AtomicBool::new(replaced.is_some_and(Self::is_suspect));
        let old = replaced.map_or(&[][..], Self::cells);
        // SAFETY: the allocation is fresh, and has room for the header and `width` cells after it.
        unsafe {
            row.0.write(Header { table, number, width, is_suspect, replaced, cells: [] });
            for index in 0..width as usize {
                let vtable = old.get(index).map_or(ptr::null_mut(), |cell| cell.load(Relaxed));
                row.first_cell().add(index).write(Cell::new(vtable));
            }
        }
        row
    }

    #[inline]
    fn header(self) -> &'static Header {
        // SAFETY: it is initialised and never freed.
        unsafe { self.0.as_ref() }
    }

    fn first_cell(self) -> *mut Cell {
        // Taken from the raw pointer, whose provenance covers the cells as well.
        self.0.as_ptr().wrapping_add(1).cast()
    }

    fn cells(self) -> &'static [Cell] {
        // SAFETY: `allocate` wrote `width` cells there, and they are never freed.
        unsafe { core::slice::from_raw_parts(self.first_cell(), self.header().width as usize) }
    }

    pub(crate) fn table(self) -> u32 {
        self.header().table
    }

    #[inline]
    pub(crate) fn number(self) -> u32 {
        self.header().number
    }

    // Relaxed, here and below: like a cell, it is set before what makes a cast read it.
    pub(crate) fn is_suspect(self) -> bool {
        self.header().is_suspect.load(Relaxed)
    }

    pub(super) fn suspect(self) {
        self.header().is_suspect.store(true, Relaxed);
    }

    /// How many bytes into a row the cell with this index lies.
    pub(super) fn offset(index: u32) -> usize {
        size_of::<Header>() + index as usize * size_of::<Cell>()
    }

    /// The content of a cell.
    ///
    /// # Safety
    /// `offset` is that of a column of this row's table, and the row has that column's cell.
    #[inline]
    pub(crate) unsafe fn read(self, offset: usize) -> Option<Vtable> {
        // SAFETY: the caller's promise.
        let cell: &Cell = unsafe { self.0.byte_add(offset).cast().as_ref() };
        // Relaxed: a vtable is constant data, and a cell is filled before the Release store that
        // publishes its row, its column, the collector's mark or the key of a `register_now!`.
        NonNull::new(cell.load(Relaxed)).map(Vtable)
    }

    pub(super) fn set(self, index: u32, vtable: Option<Vtable>) {
        let raw = vtable.map_or(ptr::null_mut(), |vtable| vtable.0.as_ptr());
        self.cells()[index as usize].store(raw, Relaxed);
    }
}

/// A row that casts read while a writer may replace it by a wider one. All zeroes is none.
#[repr(transparent)]
pub(crate) struct SharedRow(AtomicPtr<Header>);

impl SharedRow {
    crate::sync::const_fn! {
        pub(crate) fn none() -> Self {
            Self(AtomicPtr::new(ptr::null_mut()))
        }
    }

    pub(crate) fn new(row: Row) -> Self {
        Self(AtomicPtr::new(row.0.as_ptr()))
    }

    #[inline]
    pub(crate) fn load(&self) -> Option<Row> {
        // Acquire pairs with the Release in `store`.
        NonNull::new(self.0.load(Acquire)).map(Row)
    }

    pub(crate) fn store(&self, row: Row) {
        self.0.store(row.0.as_ptr(), Release);
    }
}
