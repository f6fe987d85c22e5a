/** What numbers are when a level leaves them unsaid. They are part of the format. */
export const USUAL = {
  gravity: [0, -9.81],
  jarNeeds: 0.9,
  springStiffness: 40,
  motorTorque: 20,
  platformSpeed: 1.5,
  platformPause: 1,
  doorSpeed: 3,
  plateWidth: 1.8,
  plateNeeds: 0.25,
  fanWidth: 2,
  fanAngle: 90,
  fanReach: 6,
  fanSpeed: 6,
} as const;
