# What `mxcert doctor` expects of a first connection.

doctor.connection: {en: "a connection to {host} port {port:d}", fr: "une connexion à {host}, port {port:d}"}
doctor.accepted_logon: {en: a logon that the exchange accepts, fr: une ouverture de session que la bourse accepte}
doctor.accepted_logoff: {en: a logoff that the exchange accepts, fr: une fermeture de session que la bourse accepte}
doctor.fresh_numbers: {en: numbers that start from 1, fr: des numéros qui partent de 1}
doctor.no_records: {en: no orders and no fills after `begin`, fr: ni ordre ni exécution après `begin`}
doctor.records:
  en: "records from before (orders: {orders}; fills: {fills})"
  fr: "des registres antérieurs (ordres : {orders}; exécutions : {fills})"
doctor.in_time: {en: "a connection within {seconds} s", fr: "une connexion en {seconds} s"}
doctor.late: {en: "one after {seconds} s", fr: "une connexion après {seconds} s"}
doctor.left: {en: the client hung up once it was answered, fr: le logiciel a raccroché dès la réponse}
doctor.left_saying:
  en: "the client ended the session once it was answered, saying: {text}"
  fr: "le logiciel a fermé la session dès la réponse, en disant : {text}"
