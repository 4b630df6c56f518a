//! The registry: all the tables of an image, and how entries are joined to their rows.
//!
//! An entry does not know its root. It joins every row of its type. Nothing is kept per entry:
//! the few steps that need entries again read the slice again.

use super::column::Column;
use super::root::{NO_ROW, Table, narrow};
use super::row::{Position, Row};
use crate::borrow::RootImpl;
use crate::record::collect::{self, Mark};
use crate::record::{Anchor, Entry, Origin, Query, Record, RootInfo};
use crate::sync::atomic::AtomicU32;
use crate::types::{TypeMap, erased};
use alloc::vec::Vec;
use core::any::TypeId;
use core::ptr;

/// Where a type is a member.
#[derive(Clone, Copy)]
struct Seat {
    table: u32,
    member: u32,
    root: &'static RootInfo,
}

pub(crate) struct Registry {
    /// How much of the slice has been joined.
    mark: Mark,
    roots: TypeMap<Table>,
    /// Every type that has an entry or a row.
    types: TypeMap<Vec<Seat>>,
    pub(crate) anchors: TypeMap<&'static Anchor>,
    /// Columns made ahead, so that a first cast after `init` need not allocate.
    spare: &'static mut [Column],
}

impl Registry {
    /// Builds the tables of every root that has a member in the slice.
    pub(crate) fn build() -> Self {
        let mut registry = Self {
            mark: Mark::START,
            roots: TypeMap::new(),
            types: TypeMap::new(),
            anchors: TypeMap::new(),
            spare: &mut [],
        };
        registry.catch_up();
        registry.spare = spare_columns(registry.roots.values().map(Table::width).sum());
        registry
    }

    /// Joins the records that have arrived since the last call.
    pub(crate) fn catch_up(&mut self) -> Mark {
        let now = collect::mark();
        if now == self.mark {
            return now;
        }
        let new = collect::between(core::mem::replace(&mut self.mark, now), now);
        let mut members = Vec::new();
        for record in new.clone() {
            if let Record::Generic(anchor) = record {
                self.anchors.intern(anchor.id.id(), |_| anchor);
            }
            if let Some(entry) = record.entry().filter(|entry| entry.root.is_some()) {
                members.push(entry);
            }
        }
        // Entries that arrived earlier may belong to a member that arrives now.
        let late = members.iter().any(|member| self.types.get(member.member.id()).is_some());
        let records = if late { collect::between(Mark::START, now) } else { new };
        self.join(&members, records.filter_map(Record::entry));
        now
    }

    /// Adds a row for each new member, then puts `entries` in all the rows of their types.
    fn join(&mut self, members: &[&'static Entry], entries: impl Iterator<Item = &'static Entry>) {
        let mut added: Vec<(Seat, &'static Entry)> = Vec::new();
        let mut counts: Vec<usize> = self.roots.values().map(|table| table.members.len()).collect();
        for &entry in members {
            let Some(root) = entry.root else { continue };
            let table = self.roots.intern(entry.target.id(), Table::new);
            counts.resize(counts.len().max(table + 1), 0);
            let seats = self.types.entry(entry.member.id());
            if seats.iter().all(|seat| seat.table as usize != table) {
                let seat = Seat { table: narrow(table), member: narrow(counts[table]), root };
                counts[table] += 1;
                seats.reserve_exact(1);
                seats.push(seat);
                added.push((seat, entry));
                entry.own_entries().for_each(|own| _ = self.roots[table].reserve(root, own));
            }
        }
        // Columns come first, so that each new row is allocated once, at its full width.
        let mut cells = Vec::with_capacity(16 * members.len());
        let (mut last, mut number) = (None, 0);
        for entry in entries {
            // The entries of one type tend to lie together.
            if !last.replace(entry.member).is_some_and(|last| ptr::eq(last, entry.member)) {
                number = self.types.intern(entry.member.id(), |_| Vec::new());
            }
            for seat in &self.types[number] {
                let target = self.roots[seat.table as usize].reserve(seat.root, entry);
                cells.extend(target.map(|target| (seat.table, seat.member, target, entry)));
            }
        }
        for (seat, entry) in added {
            let root_impl = RootImpl::new(entry, |ty| {
                self.root_impl(seat.table as usize, ty).is_some_and(|it| it.entry.is_plain())
            });
            let table = &mut self.roots[seat.table as usize];
            table.add_member(root_impl);
            table.fill_own(seat.member as usize, None);
        }
        for (table, member, target, entry) in cells {
            self.roots[table as usize].fill(member as usize, target, entry, Origin::Slice);
        }
    }

    /// The entries that have been joined.
    pub(crate) fn entries(&self) -> impl Iterator<Item = &'static Entry> + use<> {
        collect::between(Mark::START, self.mark).filter_map(Record::entry)
    }

    pub(crate) fn table(&self, root: TypeId) -> Option<&Table> {
        self.roots.get(root)
    }

    /// The root impls that make `ty` a member.
    pub(crate) fn root_impls(&self, ty: TypeId) -> impl Iterator<Item = RootImpl> {
        let seats = self.types.get(ty).into_iter().flatten();
        seats.map(|seat| self.roots[seat.table as usize].members[seat.member as usize].root_impl)
    }

    /// The root impl of `ty` in a table, once it has a row there.
    pub(crate) fn root_impl(&self, table: usize, ty: TypeId) -> Option<RootImpl> {
        Some(self.roots[table].members.get(self.member(table, ty)?)?.root_impl)
    }

    fn member(&self, table: usize, ty: TypeId) -> Option<usize> {
        let seat = self.types.get(ty)?.iter().find(|seat| seat.table as usize == table)?;
        Some(seat.member as usize)
    }

    /// The row for an object's root entry, or `None` if its impl is not in this image's slice.
    ///
    /// A generic member gets its row here, when its first object is seen.
    pub(crate) fn row(&mut self, entry: &'static Entry) -> Option<Row> {
        let ty = entry.member.id();
        let table = self.roots.intern(entry.target.id(), Table::new);
        if let Some(generic) = entry.generic() {
            self.anchors.get(generic.anchor.id.id())?;
            if self.member(table, ty).is_none() {
                let all = if self.types.get(ty).is_some() { usize::MAX } else { 0 };
                self.join(
                    &[entry],
                    self.entries().take(all).filter(|entry| entry.member.id() == ty),
                );
            }
        }
        Some(self.roots[table].members[self.member(table, ty)?].row)
    }

    /// Makes and fills the column for a key that has none.
    pub(crate) fn column(
        &mut self,
        key: TypeId,
        root: TypeId,
        query: Query,
        concrete: bool,
    ) -> &'static Column {
        let table = self.roots.intern(root, Table::new);
        let target = query.target;
        if concrete {
            let column = self.new_column(key, table, 0);
            let member = self.member(table, target);
            self.roots[table].add_concrete(query, column, member);
            return column;
        }
        let (index, unfilled) = self.roots[table].trait_column(query);
        if unfilled {
            self.join(&[], self.entries().filter(|entry| entry.target.id() == target));
            for member in 0..self.roots[table].members.len() {
                self.roots[table].fill_own(member, Some(target));
            }
        }
        self.new_column(key, table, index)
    }

    fn new_column(&mut self, key: TypeId, table: usize, index: u32) -> &'static Column {
        if self.spare.is_empty() {
            self.spare = spare_columns(0);
        }
        let (column, rest) =
            core::mem::take(&mut self.spare).split_first_mut().expect("just refilled");
        self.spare = rest;
        column.key = key;
        column.position = Position::new(self.roots[table].number(), index);
        column
    }

    /// Whether any row was replaced since the last call.
    pub(crate) fn take_rows_moved(&mut self) -> bool {
        self.roots
            .values_mut()
            .fold(false, |moved, table| core::mem::take(&mut table.rows_moved) | moved)
    }

    /// The row that has replaced `row`, or `row` itself.
    pub(crate) fn current(&self, row: Row) -> Row {
        self.roots[row.table() as usize].members[row.number() as usize].row
    }
}

fn spare_columns(expected: usize) -> &'static mut [Column] {
    let blank = || Column {
        key: erased::<()>(),
        position: Position::new(0, 0),
        row: AtomicU32::new(NO_ROW),
    };
    core::iter::repeat_with(blank).take(expected + 8).collect::<Vec<_>>().leak()
}
