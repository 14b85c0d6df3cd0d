//! Fonts and glyph sets as Rust source.
//!
//! Each table is a static of its own with `FONT` in its name, so that the linker can drop it and
//! a size report can find it.

use crate::{cells::Pictures, faces::Face, glyph::Glyph};

pub fn font(face: &Face) -> String {
    let Face { name, capital, descent, .. } = face;
    let pictures: Vec<_> = face.glyphs.values().map(|glyph| pack(glyph, face.smooth)).collect();
    let dots = merge(&pictures);
    let mut glyphs = String::new();
    for ((character, glyph), picture) in face.glyphs.iter().zip(&pictures) {
        let Glyph { advance, left, top, .. } = glyph;
        let (code, size) = (u32::from(*character), (glyph.width(), glyph.rows.len()));
        let offset = find(&dots, picture).expect("every picture was merged");
        glyphs +=
            &format!("BitmapGlyph::new({code}, {offset}, {advance}, {left}, {top}, {size:?}),\n");
    }
    let smooth = if face.smooth { ".smooth()" } else { "" };
    let fallback = face.fallback.map(|other| format!(".or(&FONT_{other})")).unwrap_or_default();
    let (glyph_count, dot_count) = (face.glyphs.len(), dots.len());
    format!(
        "pub(crate) static FONT_{name}: BitmapFont = BitmapFont::new(\
            {capital}, {descent}, &FONT_{name}_GLYPHS, &FONT_{name}_DOTS){smooth}{fallback};\n\
         static FONT_{name}_GLYPHS: [BitmapGlyph; {glyph_count}] = [\n{glyphs}];\n\
         static FONT_{name}_DOTS: [u8; {dot_count}] = {dots:?};\n"
    )
}

pub fn glyph_set(name: &str, pictures: &Pictures) -> String {
    format!("static {name}: [(char, [u8; 8]); {}] = {pictures:?};\n", pictures.len())
}

fn pack(glyph: &Glyph, smooth: bool) -> Vec<u8> {
    let bits = if smooth { 2 } else { 1 };
    let byte = |dots: &[u8]| {
        dots.iter().zip(1..).map(|(dot, place)| dot >> (2 - bits) << (8 - bits * place)).sum::<u8>()
    };
    glyph.rows.iter().flat_map(|row| row.chunks(8 / bits).map(byte)).collect()
}

/// Bytes that hold every picture. Twins, and letters within their accented forms, take no room.
fn merge(pictures: &[Vec<u8>]) -> Vec<u8> {
    let mut longest_first: Vec<_> = pictures.iter().collect();
    longest_first.sort_by_key(|picture| std::cmp::Reverse(picture.len()));
    let mut dots = Vec::new();
    for picture in longest_first {
        if find(&dots, picture).is_none() {
            let overlap = (0..picture.len()).rfind(|length| dots.ends_with(&picture[..*length]));
            dots.extend(&picture[overlap.unwrap_or(0)..]);
        }
    }
    dots
}

fn find(dots: &[u8], picture: &[u8]) -> Option<usize> {
    (0..=dots.len()).find(|start| dots[*start..].starts_with(picture))
}
