//! The three Win32 calls that no safe crate wraps. This is the command's only unsafe code.

#![allow(unsafe_code)]

use std::os::windows::ffi::OsStrExt;
use std::path::Path;

use windows_sys::Win32::Graphics::Gdi::{AddFontResourceW, RemoveFontResourceW};
use windows_sys::Win32::UI::WindowsAndMessaging::{
    HWND_BROADCAST, SendNotifyMessageW, WM_FONTCHANGE,
};

/// Ends the unloading of a font that Windows never lets go.
const MOST_LOADS: usize = 1000;

fn wide(path: &Path) -> Vec<u16> {
    path.as_os_str().encode_wide().chain([0]).collect()
}

/// Gives a font to every program of this session, and says whether Windows took it.
pub fn load(font: &Path) -> bool {
    let path = wide(font);
    // SAFETY: `path` ends in a zero, and outlives the call.
    unsafe { AddFontResourceW(path.as_ptr()) > 0 }
}

/// Windows counts the loads of a font, and each must be undone.
pub fn unload(font: &Path) {
    let path = wide(font);
    // SAFETY: `path` ends in a zero, and outlives the calls.
    let _ = (0..MOST_LOADS).all(|_| unsafe { RemoveFontResourceW(path.as_ptr()) != 0 });
}

/// Does not wait for an answer, so a program that hangs cannot hold us up.
pub fn broadcast_font_change() {
    // SAFETY: this message carries no pointers.
    unsafe { SendNotifyMessageW(HWND_BROADCAST, WM_FONTCHANGE, 0, 0) };
}
