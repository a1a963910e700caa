//! Reading JSON into types with as little code as can be, since the panel's wasm holds that code for
//! every type. `serde_json` would compile a parser into each, and a second reader for arrays.

use serde::de::value::{MapAccessDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{DeserializeOwned, Deserializer, Error as _, IntoDeserializer, Visitor};
use serde_json::{Error, Result, Value};

pub fn from_str<T: DeserializeOwned>(text: &str) -> Result<T> {
    from_value(parse(text)?)
}

/// The keys of a map must be strings.
pub fn from_value<T: DeserializeOwned>(value: Value) -> Result<T> {
    T::deserialize(Reader(value))
}

pub fn parse(text: &str) -> Result<Value> {
    serde_json::from_str(text)
}

struct Reader(Value);

type Fields<'de> = MapDeserializer<'de, Box<dyn Iterator<Item = (String, Reader)>>, Error>;
type Elements = SeqDeserializer<Box<dyn Iterator<Item = Reader>>, Error>;

impl Reader {
    fn fields<'de>(self) -> Result<Fields<'de>> {
        let Value::Object(fields) = self.0 else { return Err(self.is_not("an object")) };
        Ok(Fields::new(Box::new(fields.into_iter().map(|(name, value)| (name, Self(value))))))
    }

    fn elements(self) -> Result<Elements> {
        let Value::Array(elements) = self.0 else { return Err(self.is_not("a list")) };
        Ok(Elements::new(Box::new(elements.into_iter().map(Self))))
    }

    /// A variant without fields is written as its bare name.
    fn variant<'de>(self) -> Result<Fields<'de>> {
        match self.0 {
            Value::String(name) => {
                Ok(Fields::new(Box::new(std::iter::once((name, Self(Value::Null))))))
            }
            _ => self.fields(),
        }
    }

    fn is_not(&self, wanted: &str) -> Error {
        let found: String = self.0.to_string().chars().take(40).collect();
        Error::custom(format_args!("expected {wanted}, found {found}"))
    }
}

impl IntoDeserializer<'_, Error> for Reader {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

macro_rules! as_a_value {
    ($($method:ident)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
            self.0.$method(visitor)
        }
    )*};
}

impl<'de> Deserializer<'de> for Reader {
    type Error = Error;

    as_a_value! {
        deserialize_any deserialize_bool deserialize_char deserialize_unit deserialize_ignored_any
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_f32 deserialize_f64
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64
        deserialize_str deserialize_string deserialize_identifier deserialize_bytes deserialize_byte_buf
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.0.is_null() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_seq(self.elements()?)
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_map(self.fields()?)
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: usize,
        visitor: V,
    ) -> Result<V::Value> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value> {
        self.deserialize_map(visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value> {
        visitor.visit_enum(MapAccessDeserializer::new(self.variant()?))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use serde::{Deserialize, Serialize};

    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    enum Shape {
        Bare,
        Wrapped(Option<f64>),
        Pair(i64, String),
        Named { inner: Vec<Shape>, counts: BTreeMap<String, (u8, bool)> },
    }

    #[test]
    fn reads_what_serde_json_writes() {
        let shape = Shape::Named {
            inner: vec![
                Shape::Bare,
                Shape::Wrapped(None),
                Shape::Wrapped(Some(0.5)),
                Shape::Pair(-1, "é".into()),
            ],
            counts: [("eels".into(), (3, true))].into(),
        };
        assert_eq!(
            super::from_str::<Shape>(&serde_json::to_string(&shape).unwrap()).unwrap(),
            shape
        );
    }

    #[test]
    fn a_wrong_shape_is_named() {
        let error = super::from_str::<Shape>(r#"{"Named":{"inner":7}}"#).unwrap_err();
        assert_eq!(error.to_string(), "expected a list, found 7");
    }
}
