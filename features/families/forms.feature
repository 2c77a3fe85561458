Feature: Every legal form of the exchange's messages
  A protocol lets the exchange say one thing in several ways. The client's records must come out the same
  under each.

  @FORM-001 @req:FORM-ANY @family
  Scenario Outline: An order's life is followed however it is reported: <form>, and <other form>
    Given the exchange writes each message with <form>
    And the exchange writes each message with <other form>
    And the client is logged on
    When the client enters order A: buy <size> <instrument> at <bid>
    And the client enters order B: sell <size> <instrument> at <offer>
    And <part> of order A trade
    And <part> of order A trade
    And <part> of order B trade
    And the client changes the price of order A to <better>
    And <part> of order A trade
    Then the client shows order A as open for <left> at <better>, with <filled> filled
    When the client cancels order A
    And the exchange will refuse the next request
    And the client cancels order B
    And the exchange will refuse the next request
    And the client enters order C: buy <part> <instrument> at <bid>
    And the rest of order B trades
    And the exchange busts the first trade of order B
    And the exchange corrects the last trade of order B to <less> at <corrected>
    Then the client shows a position of <position> <instrument>
    # Examples from forms.order_entry

    @mx-fix @orders
    Examples:
      | case                     | form                                    | other form                              | forms_fr                                                                                                      | size | part | left | filled | less | position | instrument | bid    | better | offer  | corrected |
      | letters new_ids          | ids that hold letters                   | a new order id at each change           | des identifiants qui contiennent des lettres, et un nouvel identifiant d’ordre à chaque modification          | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | case trimmed             | ids that differ only in case            | prices with no trailing zeros           | des identifiants qui ne diffèrent que par la casse, et des prix sans zéros à la fin                           | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | same_start long_prices   | long ids that differ only at the end    | prices with many trailing zeros         | de longs identifiants qui ne diffèrent qu’à la fin, et des prix suivis de nombreux zéros                      | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | same_end padded_prices   | long ids that differ only at the start  | prices with leading zeros               | de longs identifiants qui ne diffèrent qu’au début, et des prix précédés de zéros                             | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | nested bare_point        | ids that each begin with the one before | prices that begin or end with the point | des identifiants qui commencent chacun par le précédent, et des prix qui commencent ou finissent par le point | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | zeros fractions          | ids with leading zeros                  | quantities with a decimal point         | des identifiants précédés de zéros, et des quantités avec un point décimal                                    | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | unordered padded_numbers | ids that are not in order               | numbers with leading zeros              | des identifiants dans le désordre, et des nombres précédés de zéros                                           | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | low_bits seconds         | ids that are alike in their lowest bits | times in whole seconds                  | des identifiants aux mêmes bits de poids faible, et des heures en secondes entières                           | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | huge reversed            | ids that are very large numbers         | its fields in reverse order             | des identifiants qui sont de très grands nombres, et les champs en ordre inverse                              | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | punctuated sparse        | ids with spaces and punctuation         | optional fields left out                | des identifiants avec espaces et ponctuation, et les champs facultatifs omis                                  | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | full letters             | optional fields that change nothing     | ids that hold letters                   | des champs facultatifs qui ne changent rien, et des identifiants qui contiennent des lettres                  | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | no_contras field_text    | an empty list of contra brokers         | text that looks like fields             | une liste vide de courtiers de contrepartie, et un texte qui ressemble à des champs                           | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | contras awkward_text     | a list of several contra brokers        | text full of quotes and brackets        | une liste de plusieurs courtiers de contrepartie, et un texte plein de guillemets et de parenthèses           | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | long_text letters        | a very long text                        | ids that hold letters                   | un très long texte, et des identifiants qui contiennent des lettres                                           | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |

    @mx-sail @orders
    Examples:
      | case                  | form                                    | other form                               | forms_fr                                                                                                | size | part | left | filled | less | position | instrument | bid    | better | offer  | corrected |
      | letters new_ids       | ids that hold letters                   | a new order id at each change            | des identifiants qui contiennent des lettres, et un nouvel identifiant d’ordre à chaque modification    | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | case decimals         | ids that differ only in case            | a different number of decimals each time | des identifiants qui ne diffèrent que par la casse, et un nombre de décimales différent chaque fois     | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | same_start full       | long ids that differ only at the end    | optional fields that change nothing      | de longs identifiants qui ne diffèrent qu’à la fin, et des champs facultatifs qui ne changent rien      | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | same_end awkward_text | long ids that differ only at the start  | text full of quotes and brackets         | de longs identifiants qui ne diffèrent qu’au début, et un texte plein de guillemets et de parenthèses   | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | nested long_text      | ids that each begin with the one before | a very long text                         | des identifiants qui commencent chacun par le précédent, et un très long texte                          | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | zeros new_ids         | ids with leading zeros                  | a new order id at each change            | des identifiants précédés de zéros, et un nouvel identifiant d’ordre à chaque modification              | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | unordered new_ids     | ids that are not in order               | a new order id at each change            | des identifiants dans le désordre, et un nouvel identifiant d’ordre à chaque modification               | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | low_bits new_ids      | ids that are alike in their lowest bits | a new order id at each change            | des identifiants aux mêmes bits de poids faible, et un nouvel identifiant d’ordre à chaque modification | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |

    @mx-stamp @orders
    Examples:
      | case                      | form                                       | other form                         | forms_fr                                                                                                         | size | part | left | filled | less | position | instrument | bid    | better | offer  | corrected |
      | letters trimmed           | ids that hold letters                      | prices with no trailing zeros      | des identifiants qui contiennent des lettres, et des prix sans zéros à la fin                                    | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | case padded_prices        | ids that differ only in case               | prices with leading zeros          | des identifiants qui ne diffèrent que par la casse, et des prix précédés de zéros                                | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | same_start padded_numbers | long ids that differ only at the end       | numbers with leading zeros         | de longs identifiants qui ne diffèrent qu’à la fin, et des nombres précédés de zéros                             | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | same_end padded           | long ids that differ only at the start     | padded prices and nanosecond times | de longs identifiants qui ne diffèrent qu’au début, et des prix complétés de zéros et des heures en nanosecondes | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | nested milliseconds       | ids that each begin with the one before    | times in milliseconds              | des identifiants qui commencent chacun par le précédent, et des heures en millisecondes                          | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | zeros microseconds        | ids with leading zeros                     | times in microseconds              | des identifiants précédés de zéros, et des heures en microsecondes                                               | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | unordered reversed        | ids that are not in order                  | its fields in reverse order        | des identifiants dans le désordre, et les champs en ordre inverse                                                | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | low_bits trailer          | ids that are alike in their lowest bits    | a closing trailer byte             | des identifiants aux mêmes bits de poids faible, et un octet de fin                                              | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | huge implicit_index       | ids that are very large numbers            | index 0 left out                   | des identifiants qui sont de très grands nombres, et l’indice 0 omis                                             | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | punctuated explicit_index | ids with spaces and punctuation            | index 0 written everywhere         | des identifiants avec espaces et ponctuation, et l’indice 0 écrit partout                                        | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | unknown_tags sparse       | tags that the client does not know         | optional fields left out           | des balises que le logiciel ne connaît pas, et les champs facultatifs omis                                       | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | full letters              | optional fields that change nothing        | ids that hold letters              | des champs facultatifs qui ne changent rien, et des identifiants qui contiennent des lettres                     | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | empty field_text          | empty fields that stand for their defaults | text that looks like fields        | des champs vides qui valent leur valeur par défaut, et un texte qui ressemble à des champs                       | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | awkward_text letters      | text full of quotes and brackets           | ids that hold letters              | un texte plein de guillemets et de parenthèses, et des identifiants qui contiennent des lettres                  | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |
      | long_text letters         | a very long text                           | ids that hold letters              | un très long texte, et des identifiants qui contiennent des lettres                                              | 30   | 8    | 6    | 24     | 10   | 14       | BAXH15     | 98.740 | 98.750 | 99.000 | 98.995    |

    @tsx-fix @orders
    Examples:
      | case                     | form                                    | other form                              | forms_fr                                                                                                      | size   | part  | left  | filled | less  | position | instrument | bid   | better | offer | corrected |
      | letters new_ids          | ids that hold letters                   | a new order id at each change           | des identifiants qui contiennent des lettres, et un nouvel identifiant d’ordre à chaque modification          | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | case trimmed             | ids that differ only in case            | prices with no trailing zeros           | des identifiants qui ne diffèrent que par la casse, et des prix sans zéros à la fin                           | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | same_start long_prices   | long ids that differ only at the end    | prices with many trailing zeros         | de longs identifiants qui ne diffèrent qu’à la fin, et des prix suivis de nombreux zéros                      | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | same_end padded_prices   | long ids that differ only at the start  | prices with leading zeros               | de longs identifiants qui ne diffèrent qu’au début, et des prix précédés de zéros                             | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | nested bare_point        | ids that each begin with the one before | prices that begin or end with the point | des identifiants qui commencent chacun par le précédent, et des prix qui commencent ou finissent par le point | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | zeros fractions          | ids with leading zeros                  | quantities with a decimal point         | des identifiants précédés de zéros, et des quantités avec un point décimal                                    | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | unordered padded_numbers | ids that are not in order               | numbers with leading zeros              | des identifiants dans le désordre, et des nombres précédés de zéros                                           | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | low_bits seconds         | ids that are alike in their lowest bits | times in whole seconds                  | des identifiants aux mêmes bits de poids faible, et des heures en secondes entières                           | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | huge reversed            | ids that are very large numbers         | its fields in reverse order             | des identifiants qui sont de très grands nombres, et les champs en ordre inverse                              | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | punctuated sparse        | ids with spaces and punctuation         | optional fields left out                | des identifiants avec espaces et ponctuation, et les champs facultatifs omis                                  | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | full letters             | optional fields that change nothing     | ids that hold letters                   | des champs facultatifs qui ne changent rien, et des identifiants qui contiennent des lettres                  | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | field_text letters       | text that looks like fields             | ids that hold letters                   | un texte qui ressemble à des champs, et des identifiants qui contiennent des lettres                          | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | awkward_text letters     | text full of quotes and brackets        | ids that hold letters                   | un texte plein de guillemets et de parenthèses, et des identifiants qui contiennent des lettres               | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | long_text letters        | a very long text                        | ids that hold letters                   | un très long texte, et des identifiants qui contiennent des lettres                                           | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |

    @tsx-stamp @orders
    Examples:
      | case                      | form                                       | other form                         | forms_fr                                                                                                         | size   | part  | left  | filled | less  | position | instrument | bid   | better | offer | corrected |
      | letters trimmed           | ids that hold letters                      | prices with no trailing zeros      | des identifiants qui contiennent des lettres, et des prix sans zéros à la fin                                    | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | case padded_prices        | ids that differ only in case               | prices with leading zeros          | des identifiants qui ne diffèrent que par la casse, et des prix précédés de zéros                                | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | same_start padded_numbers | long ids that differ only at the end       | numbers with leading zeros         | de longs identifiants qui ne diffèrent qu’à la fin, et des nombres précédés de zéros                             | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | same_end padded           | long ids that differ only at the start     | padded prices and nanosecond times | de longs identifiants qui ne diffèrent qu’au début, et des prix complétés de zéros et des heures en nanosecondes | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | nested milliseconds       | ids that each begin with the one before    | times in milliseconds              | des identifiants qui commencent chacun par le précédent, et des heures en millisecondes                          | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | zeros microseconds        | ids with leading zeros                     | times in microseconds              | des identifiants précédés de zéros, et des heures en microsecondes                                               | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | unordered reversed        | ids that are not in order                  | its fields in reverse order        | des identifiants dans le désordre, et les champs en ordre inverse                                                | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | low_bits trailer          | ids that are alike in their lowest bits    | a closing trailer byte             | des identifiants aux mêmes bits de poids faible, et un octet de fin                                              | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | huge implicit_index       | ids that are very large numbers            | index 0 left out                   | des identifiants qui sont de très grands nombres, et l’indice 0 omis                                             | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | punctuated explicit_index | ids with spaces and punctuation            | index 0 written everywhere         | des identifiants avec espaces et ponctuation, et l’indice 0 écrit partout                                        | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | unknown_tags sparse       | tags that the client does not know         | optional fields left out           | des balises que le logiciel ne connaît pas, et les champs facultatifs omis                                       | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | full letters              | optional fields that change nothing        | ids that hold letters              | des champs facultatifs qui ne changent rien, et des identifiants qui contiennent des lettres                     | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | empty field_text          | empty fields that stand for their defaults | text that looks like fields        | des champs vides qui valent leur valeur par défaut, et un texte qui ressemble à des champs                       | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | awkward_text letters      | text full of quotes and brackets           | ids that hold letters              | un texte plein de guillemets et de parenthèses, et des identifiants qui contiennent des lettres                  | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |
      | long_text letters         | a very long text                           | ids that hold letters              | un très long texte, et des identifiants qui contiennent des lettres                                              | 15,000 | 4,000 | 3,000 | 12,000 | 5,000 | 7,000    | PNY        | 0.390 | 0.395  | 0.400 | 1.00      |

  @FORM-002 @req:FORM-ANY @family
  Scenario Outline: The firm's orders are followed however they are copied: <form>, and <other form>
    Given the exchange writes each message with <form>
    And the exchange writes each message with <other form>
    And the client is logged on
    And another trader of the firm has order A in the book: buy 30 BAXH15 at 98.740
    And another trader of the firm has order B in the book: sell 30 BAXH15 at 99.000
    And another trader of the firm has order C in the book: sell 30 BAXH15 at 99.005
    When its trader changes order A to 30 at 98.745
    And its trader changes order A to 40 at 98.750
    And 8 of order A trade
    And 8 of order A trade
    And 8 of order B trade
    Then the client shows order A as open for 24 at 98.750, with 16 filled
    When its trader cancels order A
    And market control eliminates order C
    And the rest of order B trades
    And the exchange busts the first trade of order B
    And the exchange corrects the last trade of order B to 10 at 98.995
    Then the client's records match the ledger
    # Examples from forms.drop_copy

    @mx-dropcopy @drop-copy
    Examples:
      | case                  | form                                    | other form                               | forms_fr                                                                                                |
      | letters new_ids       | ids that hold letters                   | a new order id at each change            | des identifiants qui contiennent des lettres, et un nouvel identifiant d’ordre à chaque modification    |
      | case decimals         | ids that differ only in case            | a different number of decimals each time | des identifiants qui ne diffèrent que par la casse, et un nombre de décimales différent chaque fois     |
      | same_start full       | long ids that differ only at the end    | optional fields that change nothing      | de longs identifiants qui ne diffèrent qu’à la fin, et des champs facultatifs qui ne changent rien      |
      | same_end awkward_text | long ids that differ only at the start  | text full of quotes and brackets         | de longs identifiants qui ne diffèrent qu’au début, et un texte plein de guillemets et de parenthèses   |
      | nested long_text      | ids that each begin with the one before | a very long text                         | des identifiants qui commencent chacun par le précédent, et un très long texte                          |
      | zeros new_ids         | ids with leading zeros                  | a new order id at each change            | des identifiants précédés de zéros, et un nouvel identifiant d’ordre à chaque modification              |
      | unordered new_ids     | ids that are not in order               | a new order id at each change            | des identifiants dans le désordre, et un nouvel identifiant d’ordre à chaque modification               |
      | low_bits new_ids      | ids that are alike in their lowest bits | a new order id at each change            | des identifiants aux mêmes bits de poids faible, et un nouvel identifiant d’ordre à chaque modification |

  @FORM-003 @req:FORM-ANY @family
  Scenario Outline: The feed is read however it is written: <form>, and <other form>
    Given the exchange writes each message with <form>
    And the exchange writes each message with <other form>
    And the client is reading the feed
    When another participant enters order A: buy 3,000 ABC at 10.00
    And 800 of order A trade
    And 800 of order A trade
    And the rest of order A trades
    And the exchange busts the first trade of order A
    And the exchange corrects the last trade of order A to 1,000 at 10.00
    And two other participants trade 100 ABC at 10.00
    And two other participants trade 500 PNY at 0.390
    And trading in BIG is halted
    And a third participant buys 100 VNT at 2.00
    And a third participant sells 100 VNT at 2.10
    And another participant sells 800 VNT at the close
    And the exchange publishes an imbalance of 800 to sell in VNT
    Then the client shows a volume of 1,900 in ABC
    # Examples from forms.feed

    @tsx-feed @orders
    Examples:
      | case                      | form                                       | other form                         | forms_fr                                                                                                         |
      | letters trimmed           | ids that hold letters                      | prices with no trailing zeros      | des identifiants qui contiennent des lettres, et des prix sans zéros à la fin                                    |
      | case padded_prices        | ids that differ only in case               | prices with leading zeros          | des identifiants qui ne diffèrent que par la casse, et des prix précédés de zéros                                |
      | same_start padded_numbers | long ids that differ only at the end       | numbers with leading zeros         | de longs identifiants qui ne diffèrent qu’à la fin, et des nombres précédés de zéros                             |
      | same_end padded           | long ids that differ only at the start     | padded prices and nanosecond times | de longs identifiants qui ne diffèrent qu’au début, et des prix complétés de zéros et des heures en nanosecondes |
      | nested milliseconds       | ids that each begin with the one before    | times in milliseconds              | des identifiants qui commencent chacun par le précédent, et des heures en millisecondes                          |
      | zeros microseconds        | ids with leading zeros                     | times in microseconds              | des identifiants précédés de zéros, et des heures en microsecondes                                               |
      | unordered reversed        | ids that are not in order                  | its fields in reverse order        | des identifiants dans le désordre, et les champs en ordre inverse                                                |
      | low_bits trailer          | ids that are alike in their lowest bits    | a closing trailer byte             | des identifiants aux mêmes bits de poids faible, et un octet de fin                                              |
      | huge implicit_index       | ids that are very large numbers            | index 0 left out                   | des identifiants qui sont de très grands nombres, et l’indice 0 omis                                             |
      | punctuated explicit_index | ids with spaces and punctuation            | index 0 written everywhere         | des identifiants avec espaces et ponctuation, et l’indice 0 écrit partout                                        |
      | unknown_tags sparse       | tags that the client does not know         | optional fields left out           | des balises que le logiciel ne connaît pas, et les champs facultatifs omis                                       |
      | full letters              | optional fields that change nothing        | ids that hold letters              | des champs facultatifs qui ne changent rien, et des identifiants qui contiennent des lettres                     |
      | empty letters             | empty fields that stand for their defaults | ids that hold letters              | des champs vides qui valent leur valeur par défaut, et des identifiants qui contiennent des lettres              |

  @FORM-004 @req:FORM-ANY @family
  Scenario Outline: A replay is followed however it is written: <form>, and <other form>
    Given the exchange writes each message with <form>
    And the exchange writes each message with <other form>
    And the client is logged on
    And the client has order A in the book
    And part of order A trades 3 times
    And the exchange's reports are delayed
    And part of order A trades
    When the line drops
    And part of order A trades
    And the client logs on again
    And the client cancels order A
    Then the client has booked each fill exactly once
    # Examples from forms.recovery

    @mx-fix @session
    Examples:
      | case                     | form                                | other form                  | forms_fr                                                                          |
      | unordered padded_numbers | ids that are not in order           | numbers with leading zeros  | des identifiants dans le désordre, et des nombres précédés de zéros               |
      | seconds reversed         | times in whole seconds              | its fields in reverse order | des heures en secondes entières, et les champs en ordre inverse                   |
      | full unordered           | optional fields that change nothing | ids that are not in order   | des champs facultatifs qui ne changent rien, et des identifiants dans le désordre |

    @mx-sail @session
    Examples:
      | case                  | form                                | other form                    | forms_fr                                                                                      |
      | unordered message_ids | ids that are not in order           | message ids that hold letters | des identifiants dans le désordre, et des identifiants de message qui contiennent des lettres |
      | full unordered        | optional fields that change nothing | ids that are not in order     | des champs facultatifs qui ne changent rien, et des identifiants dans le désordre             |

    @mx-stamp @session
    Examples:
      | case                     | form                        | other form                          | forms_fr                                                                    |
      | unordered padded_numbers | ids that are not in order   | numbers with leading zeros          | des identifiants dans le désordre, et des nombres précédés de zéros         |
      | reversed full            | its fields in reverse order | optional fields that change nothing | les champs en ordre inverse, et des champs facultatifs qui ne changent rien |

    @tsx-fix @session
    Examples:
      | case                     | form                                | other form                  | forms_fr                                                                          |
      | unordered padded_numbers | ids that are not in order           | numbers with leading zeros  | des identifiants dans le désordre, et des nombres précédés de zéros               |
      | seconds reversed         | times in whole seconds              | its fields in reverse order | des heures en secondes entières, et les champs en ordre inverse                   |
      | full unordered           | optional fields that change nothing | ids that are not in order   | des champs facultatifs qui ne changent rien, et des identifiants dans le désordre |

    @tsx-stamp @session
    Examples:
      | case                     | form                        | other form                          | forms_fr                                                                    |
      | unordered padded_numbers | ids that are not in order   | numbers with leading zeros          | des identifiants dans le désordre, et des nombres précédés de zéros         |
      | reversed full            | its fields in reverse order | optional fields that change nothing | les champs en ordre inverse, et des champs facultatifs qui ne changent rien |

  @FORM-005 @req:FORM-ANY @family
  Scenario Outline: A replay of copies is followed however it is written: <form>, and <other form>
    Given the exchange writes each message with <form>
    And the exchange writes each message with <other form>
    And the client is logged on
    And another trader of the firm has order A in the book
    And part of order A trades 3 times
    And the exchange's reports are delayed
    And part of order A trades
    When the line drops
    And part of order A trades
    And the client logs on again
    Then the client has booked each fill exactly once
    # Examples from forms.copied_recovery

    @mx-dropcopy @drop-copy
    Examples:
      | case                  | form                                | other form                    | forms_fr                                                                                      |
      | unordered message_ids | ids that are not in order           | message ids that hold letters | des identifiants dans le désordre, et des identifiants de message qui contiennent des lettres |
      | full unordered        | optional fields that change nothing | ids that are not in order     | des champs facultatifs qui ne changent rien, et des identifiants dans le désordre             |

  @FORM-006 @req:FORM-ANY @family
  Scenario Outline: A strategy's legs are booked however they are reported: <form>, and <other form>
    Given the exchange writes each message with <form>
    And the exchange writes each message with <other form>
    And the client is logged on
    Then an order moves through the prices 0.50, 0, -0.05, trading at each: buy 5 OGBH15C140.00-OGBH15C141.00
    # Examples from forms.legs

    @mx-fix @strategies @needs:strategies
    Examples:
      | case                  | form                                    | other form                          | forms_fr                                                                                          |
      | unordered trimmed     | ids that are not in order               | prices with no trailing zeros       | des identifiants dans le désordre, et des prix sans zéros à la fin                                |
      | long_prices fractions | prices with many trailing zeros         | quantities with a decimal point     | des prix suivis de nombreux zéros, et des quantités avec un point décimal                         |
      | padded_prices sparse  | prices with leading zeros               | optional fields left out            | des prix précédés de zéros, et les champs facultatifs omis                                        |
      | bare_point full       | prices that begin or end with the point | optional fields that change nothing | des prix qui commencent ou finissent par le point, et des champs facultatifs qui ne changent rien |

    @mx-sail @strategies @needs:strategies
    Examples:
      | case           | form                      | other form                          | forms_fr                                                                          |
      | unordered full | ids that are not in order | optional fields that change nothing | des identifiants dans le désordre, et des champs facultatifs qui ne changent rien |

    @mx-dropcopy @drop-copy
    Examples:
      | case           | form                      | other form                          | forms_fr                                                                          |
      | unordered full | ids that are not in order | optional fields that change nothing | des identifiants dans le désordre, et des champs facultatifs qui ne changent rien |

  @FORM-007 @req:FORM-ANY @family
  Scenario Outline: Each spelling of a fill is read in turn: <what>
    Given the exchange writes each message with <form>
    And the client is logged on
    When an order trades <times> times: <order>
    Then the client has booked each fill exactly once
    # Examples from forms.in_turn

    @mx-fix @mx-sail @orders
    Examples:
      | case    | what                    | what_fr                     | form                             | order         | times | refusal |
      | markers | every marker of a trade | chaque marqueur d’opération | a different marker on each trade | buy 20 BAXH15 | 13    |         |

    @mx-dropcopy @drop-copy
    Examples:
      | case           | what                    | what_fr                     | form                                     | order                          | times | refusal |
      | markers        | every marker of a trade | chaque marqueur d’opération | a different marker on each trade         | buy 20 BAXH15                  | 13    |         |
      | whole          | a whole price           | un prix entier              | a different number of decimals each time | sell 20 CGBH15 at 140          | 9     |         |
      | small          | a price under 1         | un prix inférieur à 1       | a different number of decimals each time | sell 20 OBXH15C98.750 at 0.1   | 9     |         |
      | negative       | a negative price        | un prix négatif             | a different number of decimals each time | sell 20 BAXH15-BAXM15 at -0.1  | 9     |         |
      | negative-whole | a negative whole price  | un prix entier négatif      | a different number of decimals each time | sell 20 CGBH15-3CGZH15 at -186 | 9     |         |

    @mx-sail @orders
    Examples:
      | case  | what            | what_fr               | form                                     | order                        | times | refusal |
      | whole | a whole price   | un prix entier        | a different number of decimals each time | sell 20 CGBH15 at 140        | 9     |         |
      | small | a price under 1 | un prix inférieur à 1 | a different number of decimals each time | sell 20 OBXH15C98.750 at 0.1 | 9     |         |

    @mx-sail @strategies @needs:strategies
    Examples:
      | case           | what                   | what_fr                | form                                     | order                          | times | refusal |
      | negative       | a negative price       | un prix négatif        | a different number of decimals each time | sell 20 BAXH15-BAXM15 at -0.1  | 9     |         |
      | negative-whole | a negative whole price | un prix entier négatif | a different number of decimals each time | sell 20 CGBH15-3CGZH15 at -186 | 9     |         |

  @FORM-008 @req:FORM-ANY @family
  Scenario Outline: Reports are read at any time of day: <what>
    Given the market time is <what>
    And the client is logged on
    Then each of these orders is entered, partly filled, repriced and cancelled: buy
    # Examples from forms.times

    @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp @orders
    Examples:
      | case  | what         | what_fr              | refusal |
      | 09:38 | 09:38:09.008 | 9 h 38 min 09,008 s  |         |
      | 15:39 | 15:39:59.999 | 15 h 39 min 59,999 s |         |

    @mx-dropcopy @drop-copy
    Examples:
      | case  | what         | what_fr              | refusal |
      | 09:38 | 09:38:09.008 | 9 h 38 min 09,008 s  |         |
      | 15:39 | 15:39:59.999 | 15 h 39 min 59,999 s |         |

  @FORM-009 @req:FORM-ANY @family @orders @mx-sail
  Scenario Outline: A list of risk limits is read past, however long: <count>
    Given the client is logged on
    And the client has order A in the book
    When the exchange reports the usage of <count> risk limits
    And part of order A trades
    Then the client has booked each fill exactly once
    And the client has stayed logged on
    # Examples from forms.risk_limits

    Examples:
      | case | count | count_fr |
      | 1    | 1     | 1        |
      | 27   | 27    | 27       |
      | 350  | 350   | 350      |

  @FORM-010 @req:FORM-ANY @orders @mx-sail
  Scenario: Each state of a group is read, and trading goes on once it is open again
    Given the client is logged on
    And the client has order A in the book: buy 10 BAXH15 at 98.750
    When the exchange announces each state that the group of SXFH15 can be in, and then that it is open
    And 4 of order A trade
    And the client cancels order A
    Then the client shows order A as cancelled, with 4 filled
    And the client has stayed logged on

  @FORM-011 @req:ORD-REJECT @orders @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
  Scenario: An order is rejected whichever reason the exchange gives
    Given the client is logged on
    Then the exchange refuses an order for each of its reasons, and the client shows them all as rejected

  @FORM-012 @req:DC-NZ @drop-copy @mx-dropcopy
  Scenario: An order is closed whichever of the rarer statuses its copy gives
    Given the client is logged on
    And another trader of the firm has these orders in the book:
      | order | side | quantity |
      | A     | buy  | 10       |
      | B     | sell | 11       |
      | C     | buy  | 12       |
      | D     | sell | 13       |
    When order A is eliminated because of a trade limit
    And order B is eliminated because of a leg that has no price
    And order C is eliminated because of wash prevention outside trading hours
    And order D is eliminated because of wash prevention against a quote
    Then the client's records match the ledger

  @FORM-013 @req:QUOTE-EXCLUSIONS @quotes @needs:quotes @mx-sail
  Scenario: Every instrument in a list of exclusions keeps its quotes
    Given the client is logged on
    And the client has these quotes in the book:
      | instrument | bid size | bid    | ask    | ask size |
      | BAXH15     | 20       | 98.745 | 98.755 | 30       |
      | BAXM15     | 40       | 98.725 | 98.735 | 50       |
      | BAXU15     | 10       | 98.695 | 98.705 | 15       |
      | BAXZ15     | 12       | 98.645 | 98.655 | 14       |
    And the exchange excludes BAXH15 from cancellations of quotes
    And the exchange excludes BAXU15 from cancellations of quotes
    And the exchange excludes BAXZ15 from cancellations of quotes
    When the client cancels its quotes in the group of BAXH15
    Then the client shows its quotes in BAXM15 as cancelled on request
    And the client shows its quotes as the exchange has them

  @FORM-014 @req:FORM-ANY @family @session @mx-fix @tsx-fix
  Scenario Outline: A lost report is recovered however high the numbers are: past <edge>
    Given the client is logged on
    And the client has order A in the book
    And the exchange's numbering has reached <start>
    When part of order A trades 4 times
    And the next report is lost
    And part of order A trades 2 times
    Then the client has booked each fill exactly once
    And the client has stayed logged on
    # Examples from forms.message_numbers

    Examples:
      | case     | edge       | edge_fr    | start      |
      | 65536    | 65,536     | 65 536     | 65,533     |
      | 16777216 | 16,777,216 | 16 777 216 | 16,777,213 |
