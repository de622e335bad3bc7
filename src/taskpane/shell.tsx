import type { ComponentType, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Text } from "../engine/text";
import { Button } from "./controls/button";
import { Lazy } from "./controls/lazy";
import { Menu, type MenuItem } from "./controls/menu";
import { type NavigationGroup, SideNavigation } from "./controls/side-navigation";
import { isDesktop } from "./controls/use-width";
import { DayPage, viewsOf } from "./pages/day-page";
import { StartPage } from "./pages/start-page";
import { StatusArea } from "./pages/status-area";
import { useFileDrop } from "./pages/use-file-drop";
import { shownDay } from "./state/open-days";
import { goTo, goToLoad, onUpdate, type Page, pane, update } from "./state/store";
import { say } from "./words";

const NAME: Text = { en: "BME Margin", es: "Garantías BME" };

type SidePage = Exclude<Page, "start" | "day">;

const SIDE_PAGES: Readonly<Record<SidePage, { readonly title: Text; load(): Promise<ComponentType> }>> = {
  functions: {
    title: { en: "Functions", es: "Funciones" },
    load: async () => (await import("./functions/functions-page")).FunctionsPage,
  },
  templates: {
    title: { en: "Templates", es: "Plantillas" },
    load: async () => (await import("./pages/templates-page")).TemplatesPage,
  },
  mt530: {
    title: { en: "Write MT530", es: "Escribir MT530" },
    load: async () => (await import("./views/messages/hold-writer")).HoldWriter,
  },
  appendix: {
    title: { en: "Appendix", es: "Anexo" },
    load: async () => (await import("./pages/appendix-page")).AppendixPage,
  },
  samples: {
    title: { en: "Samples", es: "Ejemplos" },
    load: async () => (await import("./pages/samples-page")).SamplesPage,
  },
  "self-test": {
    title: { en: "Self-test and about", es: "Autocomprobación y versión" },
    load: async () => (await import("./pages/self-test-page")).SelfTestPage,
  },
};

function languageItem(): MenuItem {
  return pane().language === "en"
    ? { label: "Español", choose: () => update({ language: "es" }) }
    : { label: "English", choose: () => update({ language: "en" }) };
}

function pageItems(): NavigationGroup["items"] {
  const { page } = pane();
  return [
    { label: { en: "Load files", es: "Cargar ficheros" }, choose: goToLoad, isCurrent: page === "start" },
    ...Object.entries(SIDE_PAGES).map(([id, { title }]) => ({
      label: title,
      choose: () => goTo(id as Page),
      isCurrent: page === id,
    })),
  ];
}

function viewItems(): NavigationGroup["items"] {
  const day = shownDay()?.day;
  if (!day) return [];
  const { views, view } = viewsOf(day);
  return views.map(({ id, title }) => ({
    label: title,
    choose: () => {
      update({ viewId: id });
      goTo("day");
    },
    isCurrent: pane().page === "day" && id === view.id,
  }));
}

export function Shell(): VNode {
  const [, redraw] = useState({});
  onUpdate(() => redraw({}));
  const dragging = useFileDrop();
  const { page, days, language, question } = pane();
  const home = days.length > 0 ? "day" : "start";
  const side = page === "start" || page === "day" ? undefined : SIDE_PAGES[page];

  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.title = say(NAME);
  }, [language]);

  // The button that opened a page is gone with the page before, and the keyboard's place with it.
  const heading = useRef<HTMLHeadingElement>(null);
  const lastPage = useRef(page);
  useLayoutEffect(() => {
    if (lastPage.current !== page) {
      heading.current?.focus();
      document.documentElement.scrollTop = 0;
    }
    lastPage.current = page;
  }, [page]);

  return (
    <div class={["shell", dragging && "dragging", isDesktop() && "desktop"].filter(Boolean).join(" ")}>
      <header>
        {page === home ? (
          <img src="assets/icon.svg" alt="" />
        ) : (
          <Button look="icon" icon="back" label={{ en: "Back", es: "Atrás" }} onClick={() => goTo(home)} />
        )}
        <h1 ref={heading} tabIndex={-1}>
          {say(side?.title ?? NAME)}
        </h1>
        <Menu icon="menu" label={{ en: "Menu", es: "Menú" }} items={[...pageItems(), languageItem()]} />
      </header>
      {isDesktop() && (
        <SideNavigation
          groups={[
            { title: { en: "This day", es: "Esta sesión" }, items: viewItems() },
            { title: { en: "Tools", es: "Herramientas" }, items: pageItems() },
          ]}
        />
      )}
      <main class="stack" data-page={page}>
        <StatusArea />
        {!question &&
          (side ? <Lazy key={page} load={side.load} props={{}} /> : page === "day" ? <DayPage /> : <StartPage />)}
      </main>
    </div>
  );
}
