//! A row: one allocation that holds a header and a cell for each column.
//!
//! Casts read rows without a lock, so none is ever freed. A row that must grow is replaced.

use crate::record::Token;
use crate::sync::atomic::{
    AtomicPtr, AtomicUsize, Ordering::Acquire, Ordering::Relaxed, Ordering::Release,
};
use crate::types::Vtable;
use alloc::alloc::{Layout, alloc, handle_alloc_error};
use core::num::NonZeroUsize;
use core::ptr::{self, NonNull};

type Cell = AtomicPtr<()>;

/// A table's number, above the index of a column in it. One subtraction and one comparison then
/// show both that a row is of the column's table, and that it has the column's cell.
#[derive(Clone, Copy)]
pub(crate) struct Position(u64);

impl Position {
    pub(crate) fn new(table: u32, index: u32) -> Self {
        Self(u64::from(table) << 32 | u64::from(index))
    }

    #[inline(always)]
    pub(crate) fn table(self) -> u32 {
        (self.0 >> 32) as u32
    }
}

#[repr(C)]
struct Header {
    token: Token,
    /// The position of the first cell.
    start: Position,
    width: usize,
    number: u32,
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
        let header = Header {
            token: Token::here(),
            start: Position::new(table, 0),
            width,
            number,
            replaced,
            cells: [],
        };
        // SAFETY: the allocation is fresh, and has room for the header and `width` cells after it.
        unsafe {
            row.0.write(header);
            for index in 0..width {
                let vtable =
                    replaced.filter(|old| index < old.width()).and_then(|old| old.get(index));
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
        self.header().start.table()
    }

    #[inline(always)]
    pub(crate) fn number(self) -> u32 {
        self.header().number
    }

    #[inline(always)]
    pub(crate) fn width(self) -> usize {
        self.header().width
    }

    /// The content of a cell, or `None` if it is in another table. A cell past the end is empty.
    #[inline(always)]
    pub(crate) fn read(self, position: Position) -> Option<Option<Vtable>> {
        let index = position.0.wrapping_sub(self.header().start.0);
        if index < self.width() as u64 {
            return Some(self.get(index as usize));
        }
        u32::try_from(index).ok().map(|_| None)
    }

    #[inline(always)]
    fn get(self, index: usize) -> Option<Vtable> {
        // Relaxed: a vtable is constant data, and a cell is filled before the Release store that
        // publishes its row, its column or, for a late entry, the collector's mark.
        NonNull::new(self.cells()[index].load(Relaxed)).map(Vtable)
    }

    pub(crate) fn set(self, index: usize, vtable: Option<Vtable>) {
        self.cells()[index].store(raw(vtable), Relaxed);
    }
}

fn raw(vtable: Option<Vtable>) -> *mut () {
    vtable.map_or(ptr::null_mut(), |vtable| vtable.0.as_ptr())
}

/// A slot of the row cache: an address, which is written once, and the row that it leads to.
pub(crate) struct RowSlot {
    /// Zero until `row` is set.
    address: AtomicUsize,
    row: AtomicPtr<Header>,
}

impl RowSlot {
    crate::sync::const_fn! {
        pub(crate) fn new() -> Self {
            Self { address: AtomicUsize::new(0), row: AtomicPtr::new(ptr::null_mut()) }
        }
    }

    #[inline(always)]
    pub(crate) fn row_for(&self, address: NonZeroUsize) -> Option<Row> {
        // Each Acquire pairs with the Release of the same field in `store`.
        (self.address.load(Acquire) == address.get()).then(|| {
            // SAFETY: the address is not zero, so a row was stored before it.
            Row(unsafe { NonNull::new_unchecked(self.row.load(Acquire)) })
        })
    }

    #[inline]
    pub(crate) fn load(&self) -> Option<(usize, Row)> {
        let address = NonZeroUsize::new(self.address.load(Acquire))?;
        Some((address.get(), self.row_for(address)?))
    }

    pub(crate) fn store(&self, address: usize, row: Row) {
        self.row.store(row.0.as_ptr(), Release);
        self.address.store(address, Release);
    }
}
