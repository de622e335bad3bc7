// The specification names VM and PAI and defines neither.
import type { Convention } from "../../engine/convention";

export const VM_CONVENTION: Convention<"change" | "accumulated" | "with-coupons" | "reversed"> = {
  name: "vm",
  point: { en: "VM in CTOTALINITIALMARGIN", es: "VM en CTOTALINITIALMARGIN" },
  values: {
    change: { en: "The change in NPV", es: "La variación del NPV" },
    accumulated: { en: "The accumulated NPV", es: "El NPV acumulado" },
    "with-coupons": {
      en: "The change in NPV plus the day's payments",
      es: "La variación del NPV más los pagos del día",
    },
    reversed: { en: "The change in NPV with its sign reversed", es: "La variación del NPV con el signo contrario" },
  },
};

export const PAI_CONVENTION: Convention<"previous" | "next" | "reversed"> = {
  name: "pai",
  point: { en: "PAI in CTOTALINITIALMARGIN", es: "PAI en CTOTALINITIALMARGIN" },
  values: {
    previous: {
      en: "Paid on NPV D-1, since the previous session",
      es: "Se paga sobre el NPV D-1, desde la sesión anterior",
    },
    next: {
      en: "Paid on today's NPV, to the next session",
      es: "Se paga sobre el NPV de hoy, hasta la sesión siguiente",
    },
    reversed: { en: "On NPV D-1, with its sign reversed", es: "Sobre el NPV D-1, con el signo contrario" },
  },
};
