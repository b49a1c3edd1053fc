// The wiring and the limits. The computer cannot change any of this.
#pragma once
#include <Arduino.h>

// Each input is a normally-closed contact to ground, so a cut or missing wire reads as danger.
const uint8_t STOP_SWITCH_PIN = A0;
const uint8_t FRONT_OBSTACLE_PIN = A1;
const uint8_t REAR_OBSTACLE_PIN = A2;

// Each output is safe when low. Fit pull-down resistors: the pins float during a reset.
const uint8_t BRAKE_RELEASE_PIN = 4;
const uint8_t ARMED_LAMP_PIN = 6;
const uint8_t LEFT_REVERSE_PIN = 7;
const uint8_t RIGHT_REVERSE_PIN = 8;
const uint8_t LEFT_PWM_PIN = 9;
const uint8_t RIGHT_PWM_PIN = 10;

// Speeds are in thousandths of full power.
const int16_t FORWARD_LIMIT = 600;
const int16_t REVERSE_LIMIT = 300;
const uint8_t RAMP_STEP_MS = 10;
const int16_t SPEED_UP_PER_STEP = 5;
const int16_t SLOW_DOWN_PER_STEP = 20;

const uint32_t BAUD = 115200;
const uint8_t STATUS_PERIOD_MS = 20;
const uint16_t MAX_FRAME_AGE_MS = 150;
const uint16_t SILENCE_LIMIT_MS = 200;
