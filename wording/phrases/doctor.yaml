# What `mxcert doctor` expects of a first connection.

doctor.connection: {en: "a connection to {host} port {port:d}", fr: "une connexion à {host}, port {port:d}"}
doctor.accepted_logon: {en: a logon that the exchange accepts, fr: une ouverture de session que la bourse accepte}
