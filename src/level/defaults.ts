/** What numbers are when a level leaves them unsaid. They are part of the format. */
export const USUAL = {
  gravity: [0, -9.81],
  jarNeeds: 0.9,
  springStiffness: 40,
  motorTorque: 20,
} as const;
