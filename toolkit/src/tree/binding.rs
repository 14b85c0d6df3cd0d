//! How an editor reaches a value in the model.

/// Reads and writes one value of the model `M`. [`bind!`](crate::bind) makes one for a field.
///
/// ```
/// use faceplate::Binding;
///
/// struct Fan { duty: u8, dirty: bool }
///
/// const DUTY: Binding<Fan, u8> = Binding::new(|fan| fan.duty, |fan, duty| {
///     fan.duty = duty;
///     fan.dirty = true;
/// });
/// ```
pub struct Binding<M, T> {
    pub(crate) get: fn(&M) -> T,
    pub(crate) set: fn(&mut M, T),
}

impl<M, T> Binding<M, T> {
    /// From a getter and a setter.
    pub const fn new(get: fn(&M) -> T, set: fn(&mut M, T)) -> Self {
        Self { get, set }
    }

    /// Reads the value.
    pub fn read(&self, model: &M) -> T {
        (self.get)(model)
    }

    /// Writes the value.
    pub fn write(&self, model: &mut M, value: T) {
        (self.set)(model, value);
    }
}

impl<M, T> Clone for Binding<M, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M, T> Copy for Binding<M, T> {}

crate::tree::opaque_debug!(Binding<M, T>);

/// Makes a [`Binding`] to a field of the model.
///
/// ```
/// use faceplate::{Binding, bind};
///
/// struct Channel { gain: i32 }
/// struct Scope { channels: [Channel; 2] }
///
/// const GAIN: Binding<Scope, i32> = bind!(Scope, channels[1].gain);
/// ```
#[macro_export]
macro_rules! bind {
    ($model:ty, $($field:tt)+) => {
        $crate::Binding::new(
            |model: &$model| ::core::clone::Clone::clone(&model.$($field)+),
            |model: &mut $model, value| model.$($field)+ = value,
        )
    };
}
