// One motor behind a PWM-and-direction driver, with its limits on acceleration.
#pragma once
#include <Arduino.h>

#include "config.h"

class Motor {
 public:
  Motor(uint8_t pwmPin, uint8_t reversePin) : pwmPin(pwmPin), reversePin(reversePin) {}

  void begin() {
    cut();
    pinMode(pwmPin, OUTPUT);
    pinMode(reversePin, OUTPUT);
  }

  void aimAt(int16_t thousandths) { target = thousandths; }

  void cut() {
    target = speed = 0;
    write();
  }

  // A change of direction passes through a standstill.
  void rampOneStep() {
    const int8_t sign = (speed != 0 ? speed : target) < 0 ? -1 : 1;
    const int16_t size = speed * sign;
    const int16_t wanted = max(target * sign, 0);
    speed = sign * constrain(wanted, size - SLOW_DOWN_PER_STEP, size + SPEED_UP_PER_STEP);
    write();
  }

  bool goesForward() const { return speed > 0 || target > 0; }
  bool goesBackward() const { return speed < 0 || target < 0; }
  bool isStill() const { return speed == 0 && target == 0; }
  int8_t percent() const { return speed / 10; }

 private:
  // The direction pin changes only while there is no power.
  void write() {
    if (speed != 0) digitalWrite(reversePin, speed < 0);
    analogWrite(pwmPin, abs(speed) * 255L / 1000);
  }

  const uint8_t pwmPin;
  const uint8_t reversePin;
  int16_t target = 0;
  int16_t speed = 0;
};
