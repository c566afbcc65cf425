// Shows the opening screen that the build has drawn, until the page is running and replaces it.
"use strict";

// Any link leads to another screen.
if (location.hash.length <= 1) {
  const root = document.documentElement;
  root.dataset.layout = "full";
  try {
    const settings = new URLSearchParams(localStorage.getItem("gaclex.settings") ?? "");
    root.dataset.theme = settings.get("theme") ?? "system";
  } catch {
    // Where storage is blocked, no theme was kept.
  }
  for (const template of document.querySelectorAll("template")) {
    const media = template.dataset.opening;
    if (media && matchMedia(media).matches) {
      document.getElementById("app")?.prepend(template.content);
    }
  }
  // Chromium places a menu's text by the font that it first had, until the menu is put in again.
  document.fonts.addEventListener("loadingdone", () => {
    for (const menu of document.querySelectorAll("[inert] select")) menu.replaceWith(menu);
  });
}
