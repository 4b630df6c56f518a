//! Seeded random input for every macro: the outcome is code or an error, never a panic.
//!
//! Pure noise rarely gets past the first token, so most inputs are valid ones with a few mutations.

use crate::{cast, declare, register};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

const WORDS: &str = "to in dyn where for impl trait struct enum type const fn Fn Self crate also admits castable \
    Send Any Sized T N Root x r#a 'a 'b 'r#a '_ 'static 0 \"s\" _ = => -> , + : :: ; < > & * ! ? # . mut unsafe () [] {}";

type Macro = fn(TokenStream, TokenStream) -> TokenStream;

/// A macro, and valid options and input for it.
const SEEDS: [(Macro, &str, &str); 9] = [
    (
        declare::cast_root,
        "admits(Debug, dyn A<'a>), crate = a::b",
        "pub trait R<'a, T: Clone = u8, const N: usize>: Any where Self: A<Self::I> { type I; }",
    ),
    (declare::cast_trait, "", "trait A<T>: R + for<'x> B<'x> { type I where Self: Sized; }"),
    (
        register::cast_impl,
        "also(A<T, N>, B<'_>)",
        "impl<'a, T: 'a + Any, const N: usize> R<&T> for X<'a, T, N> where Self: 'a { type I = Self; }",
    ),
    (
        register::cast_impl,
        "in dyn R<'a>",
        "impl<'a, 'b: 'a> A<'a, Box<dyn Fn(&u8)>> for &'b [X<'_>; 2] { type I = <Self as R>::J; }",
    ),
    (
        |_, item| register::castable(item),
        "",
        "#[castable(R<'a>, A<T, I = T>, crate = a)] struct X<'a, T: ?Sized, const N: bool>(&'a T);",
    ),
    (
        |_, input| register::list(input),
        "",
        "[a] X<'a, fn(&u8)> => dyn for<'x> A<'x> + Send, B<'b> in dyn R where 'b: 'a",
    ),
    (
        |_, input| register::list(input),
        "",
        "[a] impl<'a, T> R<'a, T, I = [u8; Self::N]> for X<T> where m!(Self::J): A { type K = Self::L; } => dyn A in dyn R",
    ),
    (
        |_, input| cast::cast(input),
        "",
        "[a] cast &mut *x.0 to dyn A<'a, '_> + Send + 'b in dyn R<'_, 'b> + 'static where 'b: 'a",
    ),
    (|_, input| cast::cast(input), "", "[a] unchecked_cast in dyn R<T>, f(x) => X<&'static T>"),
];

struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }

    fn word(&mut self) -> TokenStream {
        let words: Vec<&str> = WORDS.split_whitespace().collect();
        let word: TokenStream = words[self.below(words.len())].parse().unwrap();
        match self.below(8) {
            0 => TokenTree::from(Group::new(Delimiter::None, word)).into(),
            _ => word,
        }
    }

    /// Drops, replaces or precedes about one token in `rarity`. A lifetime stays in one piece.
    fn mutate(&mut self, tokens: TokenStream, rarity: usize) -> TokenStream {
        let (mut tokens, mut mutated) = (tokens.into_iter(), TokenStream::new());
        while let Some(token) = tokens.next() {
            let piece: TokenStream = match token {
                TokenTree::Group(group) => TokenTree::from(Group::new(
                    group.delimiter(),
                    self.mutate(group.stream(), rarity),
                ))
                .into(),
                TokenTree::Punct(ref punct) if punct.as_char() == '\'' => {
                    [token].into_iter().chain(tokens.next()).collect()
                }
                token => token.into(),
            };
            match self.below(3 * rarity) {
                0 => {}
                1 => mutated.extend(self.word()),
                2 => mutated.extend([self.word(), piece]),
                _ => mutated.extend(piece),
            }
        }
        mutated
    }
}

#[test]
fn no_input_makes_a_macro_panic() {
    let rounds =
        std::env::var("ROOTCAST_FUZZ_ROUNDS").map_or(1500, |rounds| rounds.parse().unwrap());
    let fails = |output: TokenStream| output.to_string().contains("compile_error");
    for (expand, options, input) in SEEDS {
        let (options, input): (TokenStream, TokenStream) =
            (options.parse().unwrap(), input.parse().unwrap());
        assert!(!fails(expand(options.clone(), input.clone())), "{input}");
        let mut errors = 0;
        for seed in 0..rounds {
            let mut random = Random(seed);
            let rarity = [1, 8, 40][seed as usize % 3];
            let (options, input) =
                (random.mutate(options.clone(), rarity), random.mutate(input.clone(), rarity));
            let run = std::panic::AssertUnwindSafe(|| expand(options.clone(), input.clone()));
            let output = std::panic::catch_unwind(run)
                .unwrap_or_else(|_| panic!("seed {seed}: ({options}) {input}"));
            errors += u64::from(fails(output));
        }
        assert!(0 < errors && errors < rounds, "both outcomes occur for {input}");
    }
}
