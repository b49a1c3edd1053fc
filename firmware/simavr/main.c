// Runs a sketch on a simulated Uno, in lockstep with commands on standard input. README.md lists them.
#include "uno.h"
#include <avr_extint.h>
#include <sim_elf.h>
#include <sim_io.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static elf_firmware_t firmware;

static void log_errors(avr_t *avr, const int level, const char *format, va_list arguments) {
  (void)avr;
  if (level <= LOG_ERROR) vfprintf(stderr, format, arguments);
}

// simavr would otherwise spend the chip's sleep in real time.
static void skip_sleep(avr_t *avr, avr_cycle_count_t cycles) { (void)avr, (void)cycles; }

static avr_cycle_count_t wake(avr_t *avr, avr_cycle_count_t when, void *unused) {
  (void)avr, (void)when, (void)unused;
  return 0;
}

// simavr would otherwise poll a low pin 2 or 3 on every cycle, for an interrupt that no sketch here uses.
static void skip_level_polling(avr_t *avr) {
  avr_extint_set_strict_lvl_trig(avr, 0, 0);
  avr_extint_set_strict_lvl_trig(avr, 1, 0);
}

static void on_reset(avr_io_t *io) {
  printf("reset %llu\n", microseconds(io->avr));
  uart_reset();
}

static int run(avr_t *avr, unsigned long long duration_us) {
  static avr_cycle_count_t deadline;
  skip_level_polling(avr);
  deadline += duration_us * CYCLES_PER_MICROSECOND;
  if (deadline > avr->cycle) avr_cycle_timer_register(avr, deadline - avr->cycle, wake, NULL);
  while (avr->cycle < deadline) {
    int state = avr_run(avr);
    if (state == cpu_Done || state == cpu_Crashed) return 0;
    pins_watch(avr);
  }
  return 1;
}

// Jumps to "cli; rjmp ." in the last words of flash. Timers, PWM and the watchdog go on.
static void hang(avr_t *avr) {
  static const uint8_t spin[] = {0xF8, 0x94, 0xFF, 0xCF};
  avr->pc = avr->flashend + 1 - 2 * sizeof spin;
  memcpy(avr->flash + avr->pc, spin, sizeof spin);
  avr->state = cpu_Running;
}

// Adds to the counter behind the Arduino core's millis(). A chip that is awake may be in the middle of reading it.
static int put_clock_forward(avr_t *avr, uint32_t milliseconds) {
  for (avr_cycle_count_t last = avr->cycle + 10000 * CYCLES_PER_MICROSECOND; avr->state != cpu_Sleeping;) {
    if (avr->cycle > last || !run(avr, 10)) return 0;
  }
  for (uint32_t index = 0; index < firmware.symbolcount; index++) {
    if (strcmp(firmware.symbol[index]->symbol, "timer0_millis") != 0) continue;
    uint8_t *counter = avr->data + (firmware.symbol[index]->addr & 0xFFFF);
    uint32_t value;
    memcpy(&value, counter, sizeof value);
    value += milliseconds;
    memcpy(counter, &value, sizeof value);
    return 1;
  }
  return 0;
}

static int obey(avr_t *avr, const char *line) {
  unsigned long long duration_us;
  unsigned number, millivolts;
  double rate_hz;
  char level;
  int rest;
  if (sscanf(line, "run %llu", &duration_us) == 1) return run(avr, duration_us);
  if (sscanf(line, "forward %u", &number) == 1) return put_clock_forward(avr, number);
  if (sscanf(line, "pin %u %c", &number, &level) == 2) return pins_drive(avr, number, level);
  if (sscanf(line, "analog %u %u", &number, &millivolts) == 2) return analog_set(number, millivolts);
  if (sscanf(line, "play %u %lf %n", &number, &rate_hz, &rest) == 2) return analog_play(avr, line + rest, number, rate_hz);
  if (strncmp(line, "send ", 5) == 0) {
    uart_send(line + 5);
  } else if (strcmp(line, "hang") == 0) {
    hang(avr);
  } else if (strcmp(line, "reset") == 0) {
    avr_reset(avr);
    pins_watch(avr);
  } else {
    return 0;
  }
  return 1;
}

int main(int count, char **arguments) {
  static avr_io_t reset_watcher = {.kind = "resets", .reset = on_reset};
  avr_global_logger_set(log_errors);
  if (count != 2 || elf_read_firmware(arguments[1], &firmware) != 0) {
    fputs("Usage: uno SKETCH.elf\n", stderr);
    return 2;
  }
  avr_t *avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  avr_load_firmware(avr, &firmware);
  avr->frequency = CYCLES_PER_MICROSECOND * 1000000;
  avr->vcc = avr->avcc = avr->aref = 5000;
  avr->sleep = skip_sleep;
  avr_register_io(avr, &reset_watcher);
  uart_attach(avr);
  analog_attach(avr);

  char *line = NULL;
  for (size_t capacity = 0; getline(&line, &capacity, stdin) > 0;) {
    line[strcspn(line, "\r\n")] = 0;
    int obeyed = obey(avr, line);
    printf("%s %llu\n", obeyed ? "ok" : "failed", microseconds(avr));
    fflush(stdout);
  }
  free(line);
  return 0;
}
