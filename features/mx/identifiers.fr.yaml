MX-ID-001: Le compte d’un client est transmis à MX tel quel, et conservé dans une modification
