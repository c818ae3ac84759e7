//! The JSON inside a job's `vars` and conditions.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::value::RawValue;

use super::kind::Kind;

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Tagged {
    Static(Fields<Option<Formula>>),
    Query(Fields<QueryExpr>),
    External(Fields<ExternalExpr>),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Fields<Init> {
    pub kind: Kind,
    pub name: String,
    #[serde(default)]
    pub encode: bool,
    #[serde(rename = "init_fn")]
    pub source: Init,
    #[serde(default)]
    pub reinitialize: bool,
    pub value: Option<String>,
    pub update_fn: Option<UpdateFn>,
}

pub type Variable = Fields<Source>;

pub enum Source {
    /// The earlier form of a static variable has a `value` and no `init_fn`.
    Static(Option<Formula>),
    Query(QueryExpr),
    External(ExternalExpr),
}

impl<Init> Fields<Init> {
    fn tagged(self, tag: fn(Init) -> Source) -> Variable {
        Fields {
            kind: self.kind,
            name: self.name,
            encode: self.encode,
            source: tag(self.source),
            reinitialize: self.reinitialize,
            value: self.value,
            update_fn: self.update_fn,
        }
    }
}

impl From<Tagged> for Variable {
    fn from(tagged: Tagged) -> Self {
        match tagged {
            Tagged::Static(fields) => fields.tagged(Source::Static),
            Tagged::Query(fields) => fields.tagged(Source::Query),
            Tagged::External(fields) => fields.tagged(Source::External),
        }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct QueryExpr {
    pub selector: String,
    pub query: Box<RawValue>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ExternalExpr {
    pub url: String,
    pub selector: String,
    /// Only an executor uses it.
    #[serde(rename = "method")]
    _method: Option<Method>,
    pub headers: Option<BTreeMap<String, String>>,
    pub body: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Method {
    Get,
    Post,
    Put,
    Patch,
    Delete,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct UpdateFn {
    pub on_success: Option<Formula>,
    pub on_error: Option<Formula>,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Formula {
    Uint(Operand),
    Int(Operand),
    Decimal(Operand),
    Timestamp(Operand),
    BlockHeight(Operand),
    /// A reference.
    Bool(String),
    String(Text),
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Text {
    Simple(String),
    Ref(String),
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Operand {
    Simple(String),
    Ref(String),
    Env(Clock),
    Expr(Box<Pair<Operand, Arithmetic>>),
    Fn { op: Function, right: Box<Operand> },
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pair<Side, Op> {
    pub left: Side,
    pub op: Op,
    pub right: Side,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Clock {
    Time,
    BlockHeight,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Arithmetic {
    Add,
    Sub,
    Mul,
    Div,
    Mod,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Function {
    Abs,
    Neg,
    Floor,
    Ceil,
    Sqrt,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Condition {
    And(Vec<Condition>),
    Or(Vec<Condition>),
    Not(Box<Condition>),
    Expr(Test),
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Test {
    Uint(Pair<Operand, Comparison>),
    Int(Pair<Operand, Comparison>),
    Decimal(Pair<Operand, Comparison>),
    String(Pair<Text, TextComparison>),
    Timestamp {
        comparator: String,
        op: Comparison,
    },
    BlockHeight {
        comparator: String,
        op: Comparison,
    },
    /// A reference.
    Bool(String),
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Comparison {
    Eq,
    Neq,
    Lt,
    Gt,
    Lte,
    Gte,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum TextComparison {
    Eq,
    Neq,
    Contains,
    StartsWith,
    EndsWith,
}
