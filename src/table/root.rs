//! The table of one root: a row for each member, and a column for each query.

use super::column::Column;
use super::row::Row;
use crate::borrow::RootImpl;
use crate::record::{Entry, Origin, Query, RootInfo};
use crate::sync::atomic::Ordering::Relaxed;
use crate::types::TypeMap;
use alloc::{vec, vec::Vec};
use core::any::TypeId;

/// In the column of a concrete target: no row answers yet.
pub(crate) const NO_ROW: u32 = u32::MAX;

pub(crate) struct MemberRow {
    pub(crate) root_impl: RootImpl,
    pub(crate) row: Row,
}

/// The columns of one trait. Most have one; casts that prove different lifetime facts add more.
#[derive(Default)]
struct Columns {
    queries: Vec<(Query, u32)>,
    /// Until a cast uses it, the first column is a guess, which the first query may take over.
    used: bool,
}

pub(crate) struct Table {
    number: u32,
    pub(crate) members: Vec<MemberRow>,
    /// Columns are only ever appended.
    width: u32,
    traits: TypeMap<Columns>,
    /// A concrete target takes no cells: its column holds the number of the one row that answers.
    concrete: TypeMap<Vec<(Query, &'static Column)>>,
    /// Whether a row was replaced since the row cache was last told.
    pub(crate) rows_moved: bool,
}

impl Table {
    pub(crate) fn new(number: usize) -> Self {
        Self {
            number: narrow(number),
            members: Vec::new(),
            width: 0,
            traits: TypeMap::new(),
            concrete: TypeMap::new(),
            rows_moved: false,
        }
    }

    pub(crate) fn number(&self) -> u32 {
        self.number
    }

    pub(crate) fn width(&self) -> usize {
        self.width as usize
    }

    /// Appends an empty row, as wide as the table is now.
    pub(crate) fn add_member(&mut self, root_impl: RootImpl) {
        let number = narrow(self.members.len());
        self.members
            .push(MemberRow { root_impl, row: Row::new(self.number, number, self.width()) });
        for (query, column) in self.concrete.get(root_impl.entry.member.id()).into_iter().flatten()
        {
            if super::cell::is_type(root_impl, query) {
                // Relaxed: a cast reads it after acquiring this row, which is published later.
                column.row.store(number, Relaxed);
            }
        }
    }

    /// The number of the entry's trait, which gets a column if it has none. `None` if the trait
    /// cannot be a target here.
    #[inline]
    pub(crate) fn reserve(&mut self, root: &RootInfo, entry: &Entry) -> Option<u32> {
        let target = entry.target.id();
        let first_column = |_| {
            self.width += 1;
            Columns { queries: vec![(Query::plain(target), self.width - 1)], used: false }
        };
        root.accepts(entry).then(|| narrow(self.traits.intern(target, first_column)))
    }

    /// Puts the entry's vtable in each column of its trait whose query it answers.
    #[inline]
    pub(crate) fn fill(&mut self, member: usize, target: u32, entry: &Entry, origin: Origin) {
        let columns = &self.traits[target as usize];
        let MemberRow { root_impl, row } = &mut self.members[member];
        for (query, index) in &columns.queries {
            if super::cell::answers(*root_impl, entry, origin, query) {
                let index = *index as usize;
                if index >= row.width() {
                    // Growing by half keeps the replaced rows, which stay, within a constant factor.
                    *row = row.widened((self.width as usize).max(row.width() * 3 / 2));
                    self.rows_moved = true;
                }
                row.set(index, Some(entry.vtable));
            }
        }
    }

    /// The index of the column for a trait query, and whether its cells have yet to be filled.
    pub(crate) fn trait_column(&mut self, query: Query) -> (u32, bool) {
        let columns = self.traits.entry(query.target);
        let was_used = core::mem::replace(&mut columns.used, true);
        if let Some((_, index)) = columns.queries.iter().find(|(known, _)| *known == query) {
            return (*index, false);
        }
        if let Some((guess, index)) = columns.queries.first_mut().filter(|_| !was_used) {
            *guess = query;
            let rows = self.members.iter().map(|member| member.row);
            rows.filter(|row| (*index as usize) < row.width())
                .for_each(|row| row.set(*index as usize, None));
            return (*index, true);
        }
        columns.queries.push((query, self.width));
        self.width += 1;
        (self.width - 1, true)
    }

    /// Points a new column at the row of a concrete target, now or when that row is added.
    pub(crate) fn add_concrete(
        &mut self,
        query: Query,
        column: &'static Column,
        member: Option<usize>,
    ) {
        match member {
            Some(member) if super::cell::is_type(self.members[member].root_impl, &query) => {
                // Relaxed: the column is published later.
                column.row.store(narrow(member), Relaxed);
            }
            Some(_) => {}
            None => self.concrete.entry(query.target).push((query, column)),
        }
    }

    /// Fills in a generic member's own entries for one trait, or for all.
    pub(crate) fn fill_own(&mut self, member: usize, only: Option<TypeId>) {
        for entry in self.members[member].root_impl.entry.own_entries() {
            let target = entry.target.id();
            let is_wanted = only.is_none_or(|only| only == target);
            if let Some(number) = self.traits.number(target).filter(|_| is_wanted) {
                self.fill(member, narrow(number), entry, Origin::Own);
            }
        }
    }
}

pub(crate) fn narrow(count: usize) -> u32 {
    u32::try_from(count).expect("fewer than 2^32 roots and members")
}
