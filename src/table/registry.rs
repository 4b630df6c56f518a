//! The registry: all the tables of an image, and how entries are joined to their rows.
//!
//! An entry does not know its root. It joins every row of its type. Nothing is kept per entry:
//! the few steps that need entries again read the slice again.

use super::column::Column;
use super::root::{Table, narrow};
use super::row::Row;
use crate::borrow::RootImpl;
use crate::record::collect::{self, Mark};
use crate::record::{Anchor, AutoTraits, Entry, Origin, Query, Record, RootInfo, Who};
use crate::types::TypeMap;
use alloc::vec::Vec;
use core::any::TypeId;
use core::ptr;

/// Where a type is a member.
#[derive(Clone, Copy)]
struct Seat {
    table: u32,
    member: u32,
}

pub(crate) struct Registry {
    /// How much of the slice has been joined.
    mark: Mark,
    /// The entries of `register_now!`.
    late: Vec<&'static Entry>,
    roots: TypeMap<Table>,
    /// Every type that has an entry or a row.
    types: TypeMap<Vec<Seat>>,
    pub(crate) anchors: TypeMap<&'static Anchor>,
}

impl Registry {
    pub(crate) fn new() -> Self {
        Self {
            mark: Mark::START,
            late: Vec::new(),
            roots: TypeMap::new(),
            types: TypeMap::new(),
            anchors: TypeMap::new(),
        }
    }

    /// Joins the records that have arrived since the last call. The first call thus builds the table
    /// of every root that has a member in the slice.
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
            members.extend(record.entry().and_then(|entry| Some((entry, entry.root?))));
        }
        // Entries that arrived earlier may belong to a member that arrives now.
        if members.iter().any(|(member, _)| self.types.get(member.member.id()).is_some()) {
            let all: Vec<_> = self.entries().collect();
            self.join(&members, all.into_iter());
        } else {
            self.join(&members, new.filter_map(Record::entry));
        }
        now
    }

    /// Adds an entry that no link-time record holds.
    pub(crate) fn add_late(&mut self, entry: &'static Entry) {
        if let Some(entry) = Record::Entry(entry).entry() {
            self.late.push(entry);
            self.join(&[], [entry].into_iter());
        }
    }

    /// Adds a row for each new member, then puts `entries` in all the rows of their types.
    fn join(
        &mut self,
        members: &[(&'static Entry, &'static RootInfo)],
        entries: impl Iterator<Item = &'static Entry>,
    ) {
        let mut added: Vec<(usize, &'static Entry)> = Vec::new();
        let mut counts: Vec<usize> = self.roots.values().map(|table| table.members.len()).collect();
        for &(entry, root) in members {
            let table = self.table_number(root);
            counts.resize(counts.len().max(table + 1), 0);
            if self.seat(entry.member.id(), table, counts[table]) {
                counts[table] += 1;
                added.push((table, entry));
            }
        }
        // Columns come first, so that each row of a new table is allocated once, at its full width.
        let mut cells = Vec::with_capacity(16 * members.len());
        let (mut last, mut number) = (None, 0);
        for entry in entries {
            // The entries of one type tend to lie together.
            if !last.replace(entry.member).is_some_and(|last| ptr::eq(last, entry.member)) {
                number = self.types.intern(entry.member.id(), |_| Vec::new());
            }
            for &seat in &self.types[number] {
                let table = &mut self.roots[seat.table as usize];
                if table.members.is_empty() {
                    table.guess_column(entry);
                }
                cells.push((seat, entry));
            }
        }
        for (table, entry) in added {
            let root_impl = RootImpl::new(entry, |ty| {
                self.root_impl(table, ty).is_some_and(|it| it.entry.is_plain())
            });
            let row = self.roots[table].add_member(entry.member.id(), Some(root_impl));
            self.mark_if_suspect(row, Who::Member(entry));
        }
        for (seat, entry) in cells {
            self.roots[seat.table as usize].fill(seat.member, entry, Origin::Slice);
        }
    }

    /// Gives `ty` the row `member` of a table, unless it has one there.
    fn seat(&mut self, ty: TypeId, table: usize, member: usize) -> bool {
        let seats = self.types.entry(ty);
        let is_new = seats.iter().all(|seat| seat.table as usize != table);
        if is_new {
            seats.reserve_exact(1);
            seats.push(Seat { table: narrow(table), member: narrow(member) });
        }
        is_new
    }

    /// The entries that have been joined.
    pub(crate) fn entries(&self) -> impl Iterator<Item = &'static Entry> {
        let recorded = collect::between(Mark::START, self.mark).filter_map(Record::entry);
        recorded.chain(self.late.iter().copied())
    }

    /// The entries of one type, but for those that come with a root impl.
    pub(crate) fn entries_of(&self, ty: TypeId) -> Vec<&'static Entry> {
        let all = if self.types.get(ty).is_some() { usize::MAX } else { 0 };
        self.entries().take(all).filter(|entry| entry.member.id() == ty).collect()
    }

    /// The number of a root's table, which is made if there is none.
    pub(crate) fn table_number(&mut self, root: &'static RootInfo) -> usize {
        self.roots.intern(root.ty.id(), |number| Table::new(root, number))
    }

    pub(crate) fn table(&self, root: TypeId) -> Option<&Table> {
        self.roots.get(root)
    }

    /// The tables, in the order of their numbers.
    pub(crate) fn tables_mut(&mut self) -> impl Iterator<Item = &mut Table> {
        self.roots.values_mut()
    }

    /// The root impls that make `ty` a member.
    pub(crate) fn root_impls(&self, ty: TypeId) -> impl Iterator<Item = RootImpl> {
        let seats = self.types.get(ty).into_iter().flatten();
        seats.filter_map(|it| self.roots[it.table as usize].members[it.member as usize].root_impl)
    }

    /// The root impl of `ty` in a table, once it has a row there.
    pub(crate) fn root_impl(&self, table: usize, ty: TypeId) -> Option<RootImpl> {
        self.roots[table].members.get(self.member(table, ty)? as usize)?.root_impl
    }

    fn member(&self, table: usize, ty: TypeId) -> Option<u32> {
        Some(self.types.get(ty)?.iter().find(|seat| seat.table as usize == table)?.member)
    }

    /// The row of an object in a table, or `None` if no record of this image makes it a member.
    ///
    /// A generic member, or one of `dyn Any`, gets its row here, when its first object is seen.
    pub(crate) fn row(&mut self, table: usize, who: Who) -> Option<Row> {
        let root = self.roots[table].root;
        let ty = match who {
            Who::Member(entry) if entry.target.id() == root.ty.id() => entry.member.id(),
            Who::Any(ty) => ty,
            _ => return None,
        };
        let generic = match who {
            Who::Member(entry) => entry.generic().map(|generic| (entry, generic.anchor)),
            _ => None,
        };
        if let Some((_, anchor)) = generic {
            self.anchors.get(anchor.id.id())?;
        }
        if self.member(table, ty).is_none() {
            let entries = self.entries_of(ty).into_iter();
            if let Some((entry, _)) = generic {
                self.join(&[(entry, root)], entries);
            } else if let Who::Any(_) = who {
                self.seat(ty, table, self.roots[table].members.len());
                let row = self.roots[table].add_member(ty, None);
                self.mark_if_suspect(row, who);
                entries.for_each(|it| self.roots[table].fill(row.number(), it, Origin::Slice));
            }
        }
        Some(self.roots[table].members[self.member(table, ty)? as usize].row)
    }

    /// The column of a table for a cast to a trait, which is made and filled if new. `source` is the
    /// trait object that is cast, if it is one.
    pub(crate) fn trait_column(
        &mut self,
        table: usize,
        mut query: Query,
        source: Option<TypeId>,
    ) -> Column {
        let target = query.target;
        let mut has_entry = self.roots[table].has_entry_for(target);
        if !has_entry {
            self.each_entry(table, |entry| has_entry |= entry.target.id() == target);
        }
        if !has_entry {
            self.describe_source(table, source, &mut query);
        }
        let (column, unfilled) = self.roots[table].trait_column(query, has_entry);
        if unfilled {
            let fits = |entry: &&Entry| match has_entry {
                true => entry.target.id() == target,
                false => entry.added_by(target).is_some(),
            };
            for entry in self.entries().filter(fits) {
                if let Some(member) = self.member(table, entry.member.id()) {
                    self.roots[table].fill(member, entry, Origin::Slice);
                }
            }
            let table = &self.roots[table];
            (0..narrow(table.members.len())).for_each(|member| table.fill_attached(member));
        }
        column
    }

    /// The column of a table for a cast to a concrete type.
    pub(crate) fn concrete_column(&mut self, table: usize, query: Query) -> Column {
        let member = self.member(table, query.target);
        self.roots[table].concrete_column(query, member)
    }

    /// Whether any entry names this very trait, as far as a table that has a column for it knows.
    pub(super) fn has_entry_for(&self, table: usize, target: TypeId) -> bool {
        self.roots[table].has_entry_for(target)
    }

    /// Visits every entry that may fill a cell of a table.
    pub(super) fn each_entry(&self, table: usize, mut visit: impl FnMut(&Entry)) {
        self.entries().for_each(&mut visit);
        for root_impl in self.roots[table].members.iter().filter_map(|member| member.root_impl) {
            root_impl.entry.each_attached(|entry, _| visit(entry));
        }
    }

    /// Adds the auto traits that every object behind a `source` has, as far as the slice tells.
    fn describe_source(&self, table: usize, source: Option<TypeId>, query: &mut Query) {
        let root = self.roots[table].root;
        let known = source.and_then(|source| {
            let of_root = root.info.added_by(root.ty.id(), source);
            of_root.or_else(|| self.entries().find_map(|entry| entry.auto_traits_of(source)))
        });
        query.source_has = root.info.implied.and(known.unwrap_or(AutoTraits::NONE));
        query.unknown_source = source.filter(|_| known.is_none());
    }

    /// The row that has replaced `row`, or `row` itself.
    pub(crate) fn current(&self, row: Row) -> Row {
        self.roots[row.table() as usize].members[row.number() as usize].row
    }
}
