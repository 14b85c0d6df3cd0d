//! The device, the faults done to it, and who is to blame for a violation.

use crate::{BusError, Fault, Module, Violation, When, device::Device, random::Random};

/// A broken driver can break a rule with every byte; the first reports tell the story.
const MOST_KEPT: usize = 256;

pub(crate) struct Board {
    pub device: Device,
    /// From the first fault on: the device as it would be without faults. It judges the driver.
    pub unharmed: Option<Box<Device>>,
    pub violations: Vec<Violation>,
    pub excused: Vec<Violation>,
    /// The number of the operation that is to fail.
    pub failure: Option<(u64, When)>,
    pub await_point: When,
    random: Random,
}

impl Board {
    pub fn new(module: Module) -> Self {
        let mut random = Random(module.seed);
        Self {
            device: Device::new(module, &mut random),
            unharmed: None,
            violations: Vec::new(),
            excused: Vec::new(),
            failure: None,
            await_point: When::Before,
            random,
        }
    }

    /// Lets something that the host did happen to both devices.
    pub fn apply<T>(&mut self, event: impl Fn(&mut Device) -> T) -> T {
        let answer = event(&mut self.device);
        if let Some(unharmed) = &mut self.unharmed {
            event(unharmed);
        }
        if self.unharmed.is_some() || !self.device.journal.fresh.is_empty() {
            self.assign_blame();
        }
        answer
    }

    fn assign_blame(&mut self) {
        let seen = &mut self.device.journal.fresh;
        match &mut self.unharmed {
            Some(unharmed) => {
                let own = &mut unharmed.journal.fresh;
                seen.retain(|violation| own.iter().all(|own| own.kind != violation.kind));
                keep(&mut self.violations, own);
                keep(&mut self.excused, seen);
            }
            None => keep(&mut self.violations, seen),
        }
    }

    /// The driver may act on what the harmed chip told it, so the unharmed one must agree.
    pub fn trust_busy_flag(&mut self) {
        if let Some(unharmed) = &mut self.unharmed
            && self.device.signals_ready()
            && !unharmed.signals_ready()
        {
            unharmed.journal.deaf.nanos = 0;
        }
    }

    pub fn inject(&mut self, fault: Fault) {
        if fault != Fault::Noise && self.unharmed.is_none() {
            let log = std::mem::take(&mut self.device.journal.log);
            let mut unharmed = Box::new(self.device.clone());
            unharmed.journal.logging = false;
            self.device.journal.log = log;
            self.unharmed = Some(unharmed);
        }
        match fault {
            Fault::Noise => {
                self.device.chip.scramble(&mut self.random);
                self.device.journal.glass_changed(self.device.chip.settings().visible);
            }
            Fault::Reset => self.device.reset(),
            Fault::Strobe => self.device.stray_strobe(),
        }
        self.assign_blame();
    }

    /// Counts an operation of `steps` steps. Gives how many take effect, and the outcome.
    pub fn begin_operation(&mut self, steps: usize) -> (usize, Result<(), BusError>) {
        let number = self.device.journal.counters.operations;
        self.device.journal.counters.operations += 1;
        match self.failure.take_if(|(failing, _)| *failing == number) {
            Some((_, when)) => (when.steps_done(steps), Err(BusError::Injected)),
            None => (steps, Ok(())),
        }
    }
}

fn keep(kept: &mut Vec<Violation>, fresh: &mut Vec<Violation>) {
    if !fresh.is_empty() {
        kept.append(fresh);
        kept.truncate(MOST_KEPT);
    }
}
