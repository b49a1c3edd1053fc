// EyeControl amplifier for the Arduino Uno and Nano: samples A0 to A5 on a timer and streams them at 115200 baud.
// The wire format and the pins are in docs/amplifier-protocol.md. This is not a certified medical device: while
// electrodes are on a person, run everything from batteries or through a medical USB isolator.
#include <avr/sleep.h>
#include <avr/wdt.h>

#include "magdalena.h"
#include "protocol.h"
#include "sampler.h"

const uint16_t STATUS_PERIOD_MS = 250;

static uint32_t lastStatusMs;
static uint8_t refusedCommands;

static void sendStatus() {
  protocol::sendStatus(sampler::shape(), magdalena::state(), refusedCommands);
  lastStatusMs = millis();
}

static bool obey(const protocol::Command &command) {
  const uint8_t *argument = command.argument;
  switch (command.code) {
    case protocol::IDENTIFY:
      return true;
    case protocol::CONFIGURE:
      return protocol::linkCarries(argument[0], argument[1]) && sampler::start(argument[0], argument[1]);
    case protocol::SELECT:
      return magdalena::select(argument[0], argument[1], argument[2]);
    case protocol::START_CURRENT:
      return magdalena::startCurrent(command.number());
    case protocol::RENEW_CURRENT:
      return magdalena::renewCurrent(command.number());
    case protocol::STOP_CURRENT:
      magdalena::stopCurrent(magdalena::ASKED);
      return true;
    default:
      return false;
  }
}

void setup() {
  MCUSR = 0;
  wdt_enable(WDTO_250MS);
  Serial.begin(protocol::BAUD);
  sampler::start(sampler::RATE_250_HZ, 2);
  sendStatus();
}

void loop() {
  wdt_reset();
  magdalena::enforceLimits();

  // One sample and one command a pass, so that neither can starve the limits above.
  sampler::Sample sample;
  const bool hadSample = sampler::take(sample);
  if (hadSample) protocol::sendSample(sample);

  protocol::Command command;
  if (protocol::receive(command)) {
    if (!obey(command)) refusedCommands++;
    sendStatus();
  } else if (millis() - lastStatusMs >= STATUS_PERIOD_MS) {
    sendStatus();
  }

  // Any interrupt ends the sleep, and the millisecond timer is one.
  if (!hadSample && !Serial.available()) sleep_mode();
}
