"""The tour and the glossary, as read from assets/."""
