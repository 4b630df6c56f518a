//! Every cast that compiles in a graph, as source code, and the lines that it should print.

use crate::graph::{Graph, Kind, Node, Type};
use crate::program::{mark, name};

/// The program casts cold, runs `register_now!`, and casts twice more.
pub const IS_LATE: [bool; 3] = [false, true, true];

#[derive(Clone, Copy, Debug)]
enum Form {
    Macro,
    Method,
    /// From `&dyn Any`, of the same objects.
    Any,
    Implements,
}

pub struct Site {
    form: Form,
    source: Node,
    root: Node,
    target: Node,
}

pub fn sites(graph: &Graph) -> Vec<Site> {
    let mut sites = Vec::new();
    for source in graph.nodes() {
        let roots = graph.roots(source);
        for &root in &roots {
            let mut forms = vec![Form::Macro];
            if graph.is_static {
                forms.extend((roots.len() == 1).then_some(Form::Method));
                forms.extend([Form::Any, Form::Implements].into_iter().filter(|_| source == root));
            }
            for target in graph.nodes().into_iter().filter(|&target| graph.admits(root, target)) {
                sites.extend(forms.iter().map(|&form| Site { form, source, root, target }));
            }
        }
    }
    sites
}

impl Site {
    /// The (number, type, argument) of each object that can stand behind the source.
    fn objects<'a>(&self, graph: &'a Graph) -> impl Iterator<Item = (usize, &'a Type, usize)> {
        let (types, source) = (graph.types.iter().enumerate(), self.source);
        types.filter(move |(_, ty)| ty.impls.iter().any(|it| it.0 == source)).flat_map(
            |(number, ty)| {
                (0..=usize::from(ty.kind.is_generic())).map(move |argument| (number, ty, argument))
            },
        )
    }

    fn label(&self) -> String {
        let [source, root, target] = [self.source, self.root, self.target].map(name);
        format!("{:?}, dyn {source} to dyn {target} in dyn {root}", self.form)
    }

    pub fn expected(&self, graph: &Graph, is_late: bool) -> Vec<String> {
        let root = Some(self.root).filter(|_| !matches!(self.form, Form::Any));
        let is_required = root.is_some_and(|root| graph.requires(root, self.target));
        let line = |(number, ty, argument): (usize, &Type, usize)| {
            let casts = is_required || ty.casts(argument, root, self.target, is_late);
            format!("{}: {:?}", self.label(), casts.then(|| mark(number, self.target)))
        };
        self.objects(graph).map(line).collect()
    }

    pub fn code(&self, graph: &Graph) -> String {
        let [source, root, target] = [self.source, self.root, self.target].map(name);
        let (mut objects, mut questions, label) = (String::new(), String::new(), self.label());
        for (number, ty, argument) in self.objects(graph) {
            let (arguments, fields) = match ty.kind {
                Kind::Plain => (String::new(), ""),
                Kind::Borrowing => (String::new(), "(&_local)"),
                Kind::Generic => (format!("::<{argument}>"), ""),
                Kind::Holder => (format!("::<Part<{argument}>>"), "(Part)"),
            };
            objects += &format!("&S{number}{arguments}{fields},");
            questions += &format!(
                "show({label:?}, implements!(S{number}{arguments} => dyn {target} in dyn {root}).then_some({:?}));\n",
                mark(number, self.target),
            );
        }
        let (source, cast) = match self.form {
            Form::Macro => (source, format!("cast!(it to dyn {target} in dyn {root}).ok()")),
            Form::Method => (source, format!("it.cast_ref::<dyn {target}>()")),
            Form::Any => ("Any".into(), format!("cast!(it to dyn {target} in dyn Any).ok()")),
            Form::Implements => return questions,
        };
        format!(
            "let objects: &[&dyn {source}] = &[{objects}]; for &it in objects {{ \
             show({label:?}, {cast}.map(<dyn {target} as {target}>::mark)); }}\n",
        )
    }
}
