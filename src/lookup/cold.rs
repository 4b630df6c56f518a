//! A cold cast: it takes the lock, asks the registry, and leaves the cast warm.

use super::Lookup;
use super::columns::Slot;
use super::key::ColumnKey;
use super::rows::{Placer, RowIndex};
use crate::record::collect;
use crate::record::{Entry, Who};
use crate::table::{Registry, Row, SharedRow};
use crate::types::Vtable;
use alloc::vec::Vec;
use core::num::NonZeroUsize;

/// All that the lock guards.
pub(super) struct Locked {
    registry: Registry,
    /// By the number of the table.
    caches: Vec<TableCache>,
    placer: Placer,
}

/// What the caches hold of one table.
struct TableCache {
    index: RowIndex,
    /// All that `index` holds.
    addresses: Vec<(NonZeroUsize, Row)>,
    /// The slots that lead to `index`.
    columns: Vec<&'static Slot>,
    /// The earlier indexes, which casts may still be reading. This keeps them reachable for leak checkers.
    replaced: Vec<RowIndex>,
}

impl Locked {
    fn new() -> Self {
        Self { registry: Registry::new(), caches: Vec::new(), placer: Placer::new() }
    }
}

impl TableCache {
    /// It has room for a few rows and columns, so that a first cast after `init` need not allocate.
    fn new(index: RowIndex) -> Self {
        Self {
            index,
            addresses: Vec::with_capacity(2),
            columns: Vec::with_capacity(4),
            replaced: Vec::new(),
        }
    }

    /// Leads an address to a row, unless no index can part it from the others.
    fn insert(
        &mut self,
        address: NonZeroUsize,
        row: Row,
        registry: &Registry,
        placer: &mut Placer,
    ) -> bool {
        if let Err(rival) = self.index.set(address, row) {
            let all = self.addresses.iter().map(|(known, _)| *known).chain([address]);
            let Some(index) =
                placer.another(self.index, self.replaced.len(), [address, rival], all)
            else {
                return false;
            };
            self.replaced.push(core::mem::replace(&mut self.index, index));
            self.addresses.push((address, row));
            self.follow_rows(registry);
            // SAFETY: it is no smaller, and only the holder of the lock can reach `self`.
            self.columns.iter().for_each(|slot| unsafe { slot.follow(index) });
        } else {
            self.addresses.push((address, row));
        }
        true
    }

    /// Leads each address to the row that has replaced its own.
    fn follow_rows(&self, registry: &Registry) {
        for &(address, row) in &self.addresses {
            self.index.set(address, registry.current(row)).expect("the addresses lie apart");
        }
    }
}

impl<const N: usize> Lookup<N> {
    /// Runs `work` on up-to-date tables, under the lock. No user code may run in it.
    pub(crate) fn with_registry<T>(&self, work: impl FnOnce(&mut Registry) -> T) -> T {
        self.locked(|locked| work(&mut locked.registry))
    }

    fn locked<T>(&self, work: impl FnOnce(&mut Locked) -> T) -> T {
        // Before the lock is taken: on WebAssembly this may run the module's constructors.
        collect::start();
        self.lock.with(Locked::new, |locked| {
            if locked.caches.is_empty() {
                self.columns.keep_sparse();
            }
            let mark = locked.registry.catch_up();
            self.follow_rows(locked);
            self.published.store(mark);
            work(locked)
        })
    }

    /// Brings the caches up to date with any new table, and with rows that were replaced.
    fn follow_rows(&self, Locked { registry, caches, placer }: &mut Locked) {
        let mut moved = Vec::new();
        for (number, table) in registry.tables_mut().enumerate() {
            caches.resize_with(caches.len().max(number + 1), || TableCache::new(placer.first()));
            moved.extend(core::mem::take(&mut table.rows_moved).then_some(number));
        }
        if !moved.is_empty() {
            moved.into_iter().for_each(|table| caches[table].follow_rows(registry));
            for shared in self.far_rows.values().chain(self.any_rows.values()) {
                shared.load().inspect(|row| shared.store(registry.current(*row)));
            }
        }
    }

    /// The cell of a cold cast, or `None` if no record of this image makes the object a member.
    ///
    /// The caller has checked the token. So no address of a foreign object is ever cached: its image
    /// may be unloaded, and another take those addresses. `dyn Any` has no token, and no address.
    pub(super) fn cold(
        &'static self,
        key: &'static ColumnKey,
        who: Who,
        address: Option<NonZeroUsize>,
    ) -> Option<Option<Vtable>> {
        self.locked(|locked| {
            let table = locked.registry.table_number(key.root);
            let row = locked.registry.row(table, who)?;
            let registry = &mut locked.registry;
            let column = self.columns.find(key.address()).is_none().then(|| {
                if key.target_is_concrete {
                    registry.concrete_column(table, key.query())
                } else {
                    let source = (!key.source_is_concrete).then(|| key.source.id());
                    registry.trait_column(table, key.query(), source)
                }
            });
            // The order matters: a column is published after the rows that it has widened.
            self.follow_rows(locked);
            let (registry, cache) = (&locked.registry, &mut locked.caches[table]);
            if let Some(column) = column {
                self.warnings.watch(key, registry, table);
                cache.columns.push(self.columns.publish(key.address(), column, cache.index));
            }
            let row = registry.current(row);
            let shared = || SharedRow::new(row);
            match (who, address) {
                (Who::Any(ty), _) => _ = self.any_rows.get_or_insert(ty, shared),
                (_, Some(address)) if cache.index.get(address).is_none() => {
                    let far = (address.get(), key.root_address());
                    if self.far_rows.get(far).is_none()
                        && !cache.insert(address, row, registry, &mut locked.placer)
                    {
                        self.far_rows.get_or_insert(far, shared);
                    }
                }
                _ => {}
            }
            let found = self.columns.find(key.address())?;
            // SAFETY: the row is the current one of the key's table.
            Some(unsafe { found.read(row, key.target_is_concrete) })
        })
    }

    /// Joins an entry to the tables, once. `key` stands for it in the column cache.
    #[cold]
    #[inline(never)]
    pub(super) fn register(&'static self, entry: &'static Entry, key: usize) {
        if self.columns.find(key).is_none() {
            self.locked(|locked| {
                if self.columns.find(key).is_none() {
                    locked.registry.add_late(entry);
                    self.columns.remember(key);
                }
            });
        }
    }
}
