use std::ops::Range;

use embedded_hal::i2c::{ErrorType, Operation};

use crate::{BusError, Emulator, device::Device};

/// Blocking and async `I2c`, from [`Emulator::i2c`].
#[derive(Clone, Debug)]
pub struct I2c(pub(super) Emulator);

fn length(operation: &Operation<'_>) -> usize {
    match operation {
        Operation::Read(bytes) => bytes.len(),
        Operation::Write(bytes) => bytes.len(),
    }
}

impl I2c {
    /// The number of bytes that will follow the address.
    fn open(&self, address: u8, operations: &[Operation<'_>]) -> usize {
        self.0.board().device.journal.counters.transfers += 1;
        if !self.0.device().answers_to(address) {
            return 0;
        }
        self.0.apply(Device::i2c_open);
        operations.iter().map(length).sum()
    }

    fn close(&self, address: u8, steps: usize) -> Result<(), BusError> {
        if steps == 0 {
            self.0.apply(Device::i2c_start);
        }
        if !self.0.device().answers_to(address) {
            return Err(BusError::NoAcknowledge(address));
        }
        self.0.apply(Device::i2c_close);
        Ok(())
    }

    /// Moves the bytes of a transaction whose numbers are in `steps`.
    fn run(&self, operations: &mut [Operation<'_>], steps: Range<usize>) {
        let mut step = 0;
        let mut was_read = None;
        for operation in operations {
            let is_read = Some(matches!(operation, Operation::Read(_)));
            for index in 0..length(operation) {
                if steps.contains(&step) {
                    if was_read != is_read {
                        self.0.apply(Device::i2c_start);
                    }
                    match operation {
                        Operation::Write(bytes) => {
                            self.0.apply(|device| device.i2c_write(bytes[index]))
                        }
                        Operation::Read(bytes) => {
                            bytes[index] = self.0.apply(Device::i2c_read);
                            self.0.board().trust_busy_flag();
                        }
                    }
                }
                was_read = is_read;
                step += 1;
            }
        }
    }
}

impl ErrorType for I2c {
    type Error = BusError;
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        let steps = self.open(address, operations);
        self.0.operate(steps, |steps| self.run(operations, steps))?;
        self.close(address, steps)
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), BusError> {
        let steps = self.open(address, operations);
        self.0.operate_async(steps, |steps| self.run(operations, steps)).await?;
        self.close(address, steps)
    }
}
