//! Comparing a picture with a stored one.

use std::{env, fs, path::Path};

use crate::Picture;

const ACCEPT: &str = "FACEPLATE_ACCEPT";

impl Picture {
    /// Asserts that the picture equals the PNG file at `reference`.
    ///
    /// Cargo runs tests in their package's folder, so a relative path starts there. With the
    /// environment variable `FACEPLATE_ACCEPT=1`, a missing or different reference is replaced.
    ///
    /// # Panics
    /// If the reference is missing or differs. The message says where, and the picture is saved
    /// beside the reference: for `home.png`, as `home.actual.png`.
    #[track_caller]
    pub fn assert_matches(&self, reference: impl AsRef<Path>) {
        let accept = env::var_os(ACCEPT).is_some_and(|value| value == "1");
        if let Err(message) = self.check(reference.as_ref(), accept) {
            panic!("{message}");
        }
    }

    fn check(&self, reference: &Path, accept: bool) -> Result<(), String> {
        let actual = reference.with_extension("actual.png");
        let problem = match Self::load_png(reference) {
            Ok(expected) => self.difference(&expected),
            Err(_) if !reference.exists() => Some("there is no such reference picture".into()),
            Err(error) => Some(format!("it cannot be read ({error})")),
        };
        match problem {
            Some(problem) if !accept => {
                let saved = match self.save_png(&actual) {
                    Ok(()) => format!("The actual picture is {}", actual.display()),
                    Err(error) => format!("The actual picture could not be saved: {error}"),
                };
                let advice = format!("If it is right, run the test again with {ACCEPT}=1");
                return Err(format!("{}: {problem}\n{saved}\n{advice}", reference.display()));
            }
            Some(_) => self.save_png(reference).map_err(|error| error.to_string())?,
            None => {}
        }
        // Usually there is none left from an earlier failure.
        let _ = fs::remove_file(actual);
        Ok(())
    }

    fn difference(&self, expected: &Self) -> Option<String> {
        let size = |picture: &Self| format!("{}x{}", picture.width(), picture.height());
        if size(self) != size(expected) {
            return Some(format!("it is {}, but the picture is {}", size(expected), size(self)));
        }
        let (xs, ys): (Vec<u32>, Vec<u32>) = (0..self.height())
            .flat_map(|y| (0..self.width()).map(move |x| (x, y)))
            .filter(|&(x, y)| self.dot(x, y) != expected.dot(x, y))
            .unzip();
        let (left, right) = (xs.iter().min()?, xs.iter().max()?);
        let (top, bottom) = (ys.first()?, ys.last()?);
        Some(format!("{} dots differ, in x {left} to {right} and y {top} to {bottom}", xs.len()))
    }
}

#[cfg(test)]
mod tests {
    use embedded_graphics::{pixelcolor::Rgb888, prelude::RgbColor};

    use super::*;

    fn red_at(dots: &[(u32, u32)]) -> Picture {
        Picture::from_fn(
            8,
            4,
            |x, y| if dots.contains(&(x, y)) { Rgb888::RED } else { Rgb888::BLUE },
        )
    }

    #[test]
    fn a_reference_is_only_written_when_accepted() {
        let folder = tempfile::tempdir().unwrap();
        let reference = folder.path().join("new/home.png");
        let actual = folder.path().join("new/home.actual.png");
        let picture = red_at(&[(1, 1)]);

        let message = picture.check(&reference, false).unwrap_err();
        assert!(message.contains("no such reference") && message.contains(ACCEPT), "{message}");
        assert!(!reference.exists());
        assert_eq!(Picture::load_png(&actual).unwrap(), picture);

        assert_eq!(picture.check(&reference, true), Ok(()));
        assert_eq!(picture.check(&reference, false), Ok(()));
        assert!(!actual.exists());
    }

    #[test]
    fn a_failure_says_where_the_pictures_differ() {
        let folder = tempfile::tempdir().unwrap();
        let reference = folder.path().join("home.png");
        red_at(&[(6, 1)]).save_png(&reference).unwrap();

        let message = red_at(&[(2, 3)]).check(&reference, false).unwrap_err();
        assert!(message.contains("2 dots differ, in x 2 to 6 and y 1 to 3"), "{message}");
        let message = red_at(&[]).crop(0, 0, 3, 9).check(&reference, false).unwrap_err();
        assert!(message.contains("it is 8x4, but the picture is 3x4"), "{message}");
        assert_eq!(Picture::load_png(&reference).unwrap(), red_at(&[(6, 1)]));
    }
}
