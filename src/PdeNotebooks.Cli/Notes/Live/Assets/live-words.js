// What the controls say, in English or in Spanish.
const say = (english, spanish) => (document.documentElement.lang.split("-")[0] === "es" ? spanish : english);

const words = {
  run: say("Run", "Ejecutar"),
  stop: say("Stop", "Detener"),
  reset: say("Reset", "Restablecer"),
  runAll: say("Run all", "Ejecutar todo"),
  resetAll: say("Reset all", "Restablecer todo"),
  confirmReset: say("Discard all your edits on this page?", "¿Descartar todos tus cambios en esta página?"),
  download: say("Download notebook", "Descargar el cuaderno"),
  invitation: say("Edit any cell, and run it with Shift+Enter.", "Edita una celda y ejecútala con Mayús+Intro."),
  cell: number => say(`Code cell ${number}`, `Celda de código ${number}`),
  waiting: say("Waiting…", "En espera…"),
  loading: percent => say(`Loading the compiler: ${percent} %`, `Cargando el compilador: ${percent} %`),
  starting: say("Starting the compiler…", "Iniciando el compilador…"),
  running: say("Running…", "Ejecutando…"),
  runningAbove: say("Running the cells above that it needs…", "Ejecutando las celdas anteriores que necesita…"),
  done: say("Done.", "Hecho."),
  failed: say("The cell failed.", "La celda falló."),
  failedAbove: say("A cell above it failed: ", "Falló una celda anterior: "),
  stopped: say("Stopped.", "Detenido."),
  edited: say("Edited, and not yet run.", "Editada, y aún sin ejecutar."),
  editedAbove: say(
    "A cell above has changed since this output was made.",
    "Una celda anterior ha cambiado desde que se obtuvo este resultado."
  ),
  notKept: say("This browser cannot keep your edits.", "Este navegador no puede guardar tus cambios."),
  crashed: say(
    "The run ended abruptly. It may have used up the memory, or a function may call itself without end.",
    "La ejecución terminó de golpe. Quizá agotó la memoria, o una función se llama a sí misma sin fin."
  ),
  cannotStart: reason => say(`Cells cannot run in this browser: ${reason}`, `Este navegador no ejecuta celdas: ${reason}`),
  missing: file => say(`${file} could not be loaded.`, `No se pudo cargar ${file}.`),
  copyLink: say("Copy link", "Copiar el enlace"),
  copied: say("The link is copied.", "Enlace copiado."),
  inAddressBar: say("The link is in the address bar.", "El enlace está en la barra de direcciones."),
  fromLink: say("This text came with the link. Read it before you run it.", "Este texto vino con el enlace. Léelo antes de ejecutarlo."),
};
