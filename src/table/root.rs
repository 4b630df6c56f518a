//! The table of one root: a row for each member, and a column for each query.
//!
//! Every row has a cell for every column, so a cast checks no bound.

use super::cell;
use super::column::{Column, NO_ROW};
use super::row::Row;
use crate::borrow::RootImpl;
use crate::record::{AutoTraits, Entry, Origin, Query, RootInfo};
use crate::sync::atomic::{AtomicU32, Ordering::Relaxed};
use crate::types::TypeMap;
use alloc::{boxed::Box, vec, vec::Vec};
use core::any::TypeId;

#[derive(Clone, Copy)]
pub(crate) struct MemberRow {
    /// `None` for a member of `dyn Any`.
    pub(crate) root_impl: Option<RootImpl>,
    pub(crate) row: Row,
}

/// The columns of one trait. Most have one; casts that prove different facts add more.
#[derive(Default)]
struct Columns {
    queries: Vec<(Query, u32)>,
    /// Until a cast uses it, the first column is a guess, which the first query may take over.
    is_guess: bool,
    /// Whether an entry has named this very type, which therefore hides no auto trait.
    has_entry: bool,
}

pub(crate) struct Table {
    pub(super) root: &'static RootInfo,
    number: u32,
    pub(crate) members: Vec<MemberRow>,
    /// Columns are only ever appended.
    columns: u32,
    /// The cells in each row: at least one for each column.
    width: u32,
    traits: TypeMap<Columns>,
    concrete: TypeMap<Vec<(Query, &'static AtomicU32)>>,
    /// Whether a column's target may be some entry's trait with auto traits added.
    may_hide_auto_traits: bool,
    /// Whether the rows were replaced since the lookup was last told.
    pub(crate) rows_moved: bool,
}

impl Table {
    pub(super) fn new(root: &'static RootInfo, number: usize) -> Self {
        Self {
            root,
            number: narrow(number),
            members: Vec::new(),
            columns: 0,
            width: 0,
            traits: TypeMap::new(),
            concrete: TypeMap::new(),
            may_hide_auto_traits: false,
            rows_moved: false,
        }
    }

    /// Makes the rows wide enough for every column, with room for a few more.
    fn fit_rows(&mut self) {
        if self.columns > self.width {
            // Growing by half keeps the replaced rows, which stay, within a constant factor.
            self.width = (self.columns + self.columns / 16 + 2).max(self.width + self.width / 2);
            self.members.iter_mut().for_each(|member| member.row = member.row.widened(self.width));
            self.rows_moved |= !self.members.is_empty();
        }
    }

    /// Appends the row of the type `ty`, with the entries that come with its root impl.
    pub(super) fn add_member(&mut self, ty: TypeId, root_impl: Option<RootImpl>) -> Row {
        self.fit_rows();
        let row = Row::new(self.number, narrow(self.members.len()), self.width);
        let member = MemberRow { root_impl, row };
        self.members.push(member);
        for (query, answering) in self.concrete.get(ty).into_iter().flatten() {
            member.offer(query, answering);
        }
        self.fill_attached(row.number());
        row
    }

    /// Gives the entry's trait a column before any cast asks for one, if it can be a target here.
    /// It is for a table that has no row yet.
    #[inline]
    pub(super) fn guess_column(&mut self, entry: &Entry) {
        let target = entry.target.id();
        if self.root.accepts(entry) {
            self.traits.intern(target, |_| {
                self.columns += 1;
                let queries = vec![(Query::plain(target), self.columns - 1)];
                Columns { queries, is_guess: true, has_entry: true }
            });
        }
    }

    /// Puts the entry's vtable in each column whose query it answers.
    #[inline]
    pub(super) fn fill(&self, member: u32, entry: &Entry, origin: Origin) {
        let MemberRow { root_impl, row } = self.members[member as usize];
        let fill = |target: TypeId, added: AutoTraits| {
            for (query, index) in self.traits.get(target).into_iter().flat_map(|it| &it.queries) {
                let has_auto_traits = added == AutoTraits::NONE
                    || source_has(root_impl, query).and(entry.info.implied).covers(added);
                if has_auto_traits && cell::answers(root_impl, entry, origin, query) {
                    row.set(*index, Some(entry.vtable));
                } else {
                    row.suspect();
                }
            }
        };
        fill(entry.target.id(), AutoTraits::NONE);
        if self.may_hide_auto_traits {
            entry.info.variants().for_each(|(target, added)| fill(target, added));
        }
    }

    /// Fills in the entries that come with a member's root impl.
    pub(super) fn fill_attached(&self, member: u32) {
        if let Some(RootImpl { entry, .. }) = self.members[member as usize].root_impl {
            entry.each_attached(|entry, origin| self.fill(member, entry, origin));
        }
    }

    /// Whether an entry is known to name this very type.
    pub(super) fn has_entry_for(&self, target: TypeId) -> bool {
        self.traits.get(target).is_some_and(|columns| columns.has_entry)
    }

    /// The column for a trait query, and whether its cells have yet to be filled. `has_entry` says
    /// whether an entry names that very type.
    pub(super) fn trait_column(&mut self, query: Query, has_entry: bool) -> (Column, bool) {
        self.may_hide_auto_traits |= !has_entry;
        let columns = self.traits.entry(query.target);
        let is_guess = core::mem::take(&mut columns.is_guess);
        columns.has_entry |= has_entry;
        let column = |index| Column::Cell(Row::offset(index));
        if let Some((_, index)) = columns.queries.iter().find(|(known, _)| *known == query) {
            return (column(*index), false);
        }
        if let Some((guess, index)) = columns.queries.first_mut().filter(|_| is_guess) {
            *guess = query;
            self.members.iter().for_each(|member| member.row.set(*index, None));
            return (column(*index), true);
        }
        columns.queries.push((query, self.columns));
        self.columns += 1;
        self.fit_rows();
        (column(self.columns - 1), true)
    }

    /// The column for a concrete target. `member` is that type's row, if it has one yet.
    pub(super) fn concrete_column(&mut self, query: Query, member: Option<u32>) -> Column {
        let queries = self.concrete.entry(query.target);
        if let Some((_, answering)) = queries.iter().find(|(known, _)| *known == query) {
            return Column::Row(answering);
        }
        let answering = Box::leak(Box::new(AtomicU32::new(NO_ROW)));
        if let Some(member) = member {
            self.members[member as usize].offer(&query, answering);
        }
        queries.push((query, answering));
        Column::Row(answering)
    }
}

impl MemberRow {
    /// Makes this the row that answers a query for its own concrete type, if it may.
    fn offer(self, query: &Query, answering: &AtomicU32) {
        if cell::is_type(self.root_impl, query) {
            // Relaxed: the column or the row is new, and is published later.
            answering.store(self.row.number(), Relaxed);
        } else {
            self.row.suspect();
        }
    }
}

/// The auto traits that the source of a query shows a member to have.
fn source_has(root_impl: Option<RootImpl>, query: &Query) -> AutoTraits {
    let mut known = query.source_has;
    if let (Some(RootImpl { entry, .. }), Some(source)) = (root_impl, query.unknown_source) {
        entry.each_attached(|entry, _| {
            known = known.and(entry.auto_traits_of(source).unwrap_or(AutoTraits::NONE));
        });
    }
    known
}

pub(super) fn narrow(count: usize) -> u32 {
    u32::try_from(count).expect("fewer than 2^32 roots and members")
}
