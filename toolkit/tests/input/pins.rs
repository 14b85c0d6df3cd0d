use embedded_hal::digital::{ErrorKind, ErrorType, InputPin};
use faceplate::{
    Event,
    input::{Button, ButtonPin, CountsPerDetent, Encoder, EncoderPins},
};

/// Reads as the next character: `1` is high, `0` low and anything else an error.
struct Pin(std::str::Chars<'static>);

impl ErrorType for Pin {
    type Error = ErrorKind;
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        self.0
            .next()
            .and_then(|level| level.to_digit(2))
            .map(|bit| bit == 1)
            .ok_or(ErrorKind::Other)
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        self.is_high().map(|high| !high)
    }
}

const FAULT: Result<Option<Event>, ErrorKind> = Err(ErrorKind::Other);

#[test]
fn an_encoder_returns_pin_errors_and_goes_on() {
    let (a, b) = (Pin("10x00a".chars()), Pin("11x0b".chars()));
    let mut knob = EncoderPins::new(a, b, Encoder::new(CountsPerDetent::Two));
    let results = [0, 1, 2, 3, 4].map(|now| knob.poll(now));
    assert_eq!(results, [Ok(None), Ok(None), FAULT, FAULT, Ok(Some(Event::Turn(1)))]);
    let (a, b) = knob.release();
    assert_eq!((a.0.as_str(), b.0.as_str()), ("a", "b"));
}

#[test]
fn a_button_of_either_polarity_returns_pin_errors_and_goes_on() {
    for mut button in [
        ButtonPin::active_low(Pin("10x0p".chars()), Button::new(Event::Up)),
        ButtonPin::active_high(Pin("01x1p".chars()), Button::new(Event::Up)),
    ] {
        let results = [0, 20, 25, 30].map(|now| button.poll(now));
        assert_eq!(results, [Ok(None), Ok(None), FAULT, Ok(Some(Event::Up))]);
        assert!(!button.is_idle());
        assert_eq!(button.release().0.as_str(), "p");
    }
}
