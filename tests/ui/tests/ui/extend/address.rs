use faceplate::{extend::*, settings::Reason, *};

/// An I2C address, which is shown in hexadecimal and saved under `id`.
pub struct Address<M> {
    pub base: ItemBase<M>,
    pub value: Binding<M, u8>,
    pub id: u16,
}

impl<M: 'static> Editable<M> for Address<M> {
    fn get(&self, model: &M) -> i64 {
        self.value.read(model).into()
    }

    fn set(&self, model: &mut M, address: i64) {
        self.value.write(model, address as u8);
    }

    fn limits(&self, _: &M) -> (i64, i64) {
        (0x08, 0x77)
    }
}

impl<M: 'static> Setting<M> for Address<M> {
    fn save(&self, model: &M) -> Result<StoredValue, Reason> {
        StoredValue::of(self, model)
    }

    fn load(&self, model: &mut M, stored: &StoredValue) -> Result<(), Reason> {
        stored.load_into(self, model)
    }
}

impl<M: 'static> Item<M> for Address<M> {
    fn base(&self) -> &ItemBase<M> {
        &self.base
    }

    fn editable(&self) -> Option<&dyn Editable<M>> {
        Some(self)
    }

    fn setting(&self) -> Option<(u16, &dyn Setting<M>)> {
        Some((self.id, self))
    }

    fn sample(&self, model: &M, sampling: &mut ValueSampling<'_>) -> [u32; 2] {
        [sampling.shown(self, model) as u32, 0]
    }

    fn describe(&self, look: ValueLook<'_>, _: Style, out: &mut TextWriter<'_>) -> ValueStyle {
        // Writing a number cannot fail.
        let _ = write!(out, "{:#04X}", look.words[0]);
        ValueStyle::NUMBER
    }
}
