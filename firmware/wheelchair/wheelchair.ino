// EyeControl's wheelchair controller for the Arduino Uno. The computer asks; this sketch keeps time and enforces the
// limits. Read docs/wheelchair.md before connecting a motor.
#include <avr/sleep.h>
#include <avr/wdt.h>

#include "config.h"
#include "frames.h"
#include "motor.h"

Motor leftMotor(LEFT_PWM_PIN, LEFT_REVERSE_PIN);
Motor rightMotor(RIGHT_PWM_PIN, RIGHT_REVERSE_PIN);
CommandReader reader;

bool armed = false;
StopReason stopReason = StopReason::Started;
// Changes at every stop, which makes every frame written before that stop worthless.
uint8_t ticket = 0;
uint8_t lastSequence = 0;
uint32_t nowMs = 0;
uint32_t renewedAtMs = 0;
uint32_t rampedAtMs = 0;
uint32_t reportedAtMs = 0;

void stopAndDisarm(StopReason reason) {
  leftMotor.cut();
  rightMotor.cut();
  digitalWrite(BRAKE_RELEASE_PIN, LOW);
  digitalWrite(ARMED_LAMP_PIN, LOW);
  armed = false;
  stopReason = reason;
  ticket++;
}

bool isOpen(uint8_t pin) { return digitalRead(pin) == HIGH; }

// An obstacle forbids either wheel to turn towards it, so the chair can still be armed and driven away.
void enforceStops() {
  if (!armed) return;
  if (isOpen(STOP_SWITCH_PIN)) {
    stopAndDisarm(StopReason::StopSwitch);
  } else if (isOpen(FRONT_OBSTACLE_PIN) && (leftMotor.goesForward() || rightMotor.goesForward())) {
    stopAndDisarm(StopReason::FrontObstacle);
  } else if (isOpen(REAR_OBSTACLE_PIN) && (leftMotor.goesBackward() || rightMotor.goesBackward())) {
    stopAndDisarm(StopReason::RearObstacle);
  } else if (nowMs - renewedAtMs >= SILENCE_LIMIT_MS) {
    stopAndDisarm(StopReason::Silence);
  }
}

int32_t percentWithinLimit(int16_t thousandths) {
  const int32_t limit = thousandths < 0 ? REVERSE_LIMIT : FORWARD_LIMIT;
  return abs(thousandths) <= limit ? 100 : limit * 100 / abs(thousandths);
}

// Both wheels are slowed alike, so that a limited curve keeps its shape.
void aimMotors(const Command &command) {
  const int16_t left = command.leftPercent * 10;
  const int16_t right = command.rightPercent * 10;
  const int32_t percent = min(percentWithinLimit(left), percentWithinLimit(right));
  leftMotor.aimAt(left * percent / 100);
  rightMotor.aimAt(right * percent / 100);
}

// A frame echoes this board's clock, so one that waited in any buffer shows its age.
bool isFresh(const Command &command) {
  const bool isNew = !armed || static_cast<int8_t>(command.sequence - lastSequence) > 0;
  return isNew && command.ticket == ticket && nowMs - command.echoedClockMs <= MAX_FRAME_AGE_MS;
}

bool makesSense(const Command &command) {
  if (command.order == Order::Arm) return command.leftPercent == 0 && command.rightPercent == 0;
  return command.order == Order::Drive && abs(command.leftPercent) <= 100 && abs(command.rightPercent) <= 100;
}

void obey(const Command &command) {
  if (command.order == Order::Disarm) {  // Heeded however old it is.
    if (armed) stopAndDisarm(StopReason::Asked);
    lastSequence = command.sequence;
    return;
  }
  if (!isFresh(command) || (!armed && command.order != Order::Arm)) return;
  lastSequence = command.sequence;
  if (!makesSense(command)) {
    stopAndDisarm(StopReason::BadOrder);
    return;
  }
  armed = true;
  renewedAtMs = nowMs;
  aimMotors(command);
  enforceStops();
}

void driveOutputs() {
  if (nowMs - rampedAtMs < RAMP_STEP_MS) return;
  rampedAtMs = nowMs;
  digitalWrite(ARMED_LAMP_PIN, armed);
  digitalWrite(BRAKE_RELEASE_PIN, !leftMotor.isStill() || !rightMotor.isStill());
  leftMotor.rampOneStep();
  rightMotor.rampOneStep();
}

void report() {
  if (nowMs - reportedAtMs < STATUS_PERIOD_MS || Serial.availableForWrite() < STATUS_BYTES) return;
  reportedAtMs = nowMs;
  const uint8_t flags = (armed ? ARMED : 0) | (isOpen(STOP_SWITCH_PIN) ? STOP_SWITCH_OPEN : 0) |
                        (isOpen(FRONT_OBSTACLE_PIN) ? FRONT_BLOCKED : 0) |
                        (isOpen(REAR_OBSTACLE_PIN) ? REAR_BLOCKED : 0);
  uint8_t frame[STATUS_BYTES];
  encodeStatus(
      {PROTOCOL_VERSION, lastSequence, flags, stopReason, ticket, leftMotor.percent(), rightMotor.percent(), nowMs},
      frame);
  Serial.write(frame, STATUS_BYTES);
}

void setup() {
  MCUSR = 0;
  wdt_enable(WDTO_15MS);
  leftMotor.begin();
  rightMotor.begin();
  pinMode(BRAKE_RELEASE_PIN, OUTPUT);
  pinMode(ARMED_LAMP_PIN, OUTPUT);
  pinMode(STOP_SWITCH_PIN, INPUT_PULLUP);
  pinMode(FRONT_OBSTACLE_PIN, INPUT_PULLUP);
  pinMode(REAR_OBSTACLE_PIN, INPUT_PULLUP);
  set_sleep_mode(SLEEP_MODE_IDLE);
  Serial.begin(BAUD);
}

// One byte a pass, so that no traffic can delay a stop.
void loop() {
  // Every time-out rests on this clock: if it stands still, the watchdog must bite.
  const uint32_t clockMs = millis();
  if (clockMs != nowMs) wdt_reset();
  nowMs = clockMs;

  enforceStops();
  Command command;
  if (Serial.available() > 0 && reader.push(Serial.read(), command)) obey(command);
  driveOutputs();
  report();
  if (Serial.available() == 0) sleep_mode();  // Until the next byte, or the next millisecond.
}
