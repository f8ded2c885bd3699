package org.inkshelf.pricelist;

import java.util.List;

/** What a label needs from a price list, and the headings that mean it, best first, without accents or spaces. */
public enum Column {
    NAME(
            "name productname itemname articlename product item title description productdescription itemdescription desc"
                    + " article bezeichnung artikelbezeichnung artikelname produkt artikel nom designation libelle produit nombre"
                    + " producto descripcion nome prodotto descrizione naam omschrijving nazwa nazev название наименование товар"),
    PRICE(
            "price sellingprice retailprice currentprice shelfprice newprice saleprice salesprice offerprice now priceinclvat"
                    + " preis verkaufspreis vk prix prixttc precio pvp prezzo preco prijs pris cena цена τιμη"),
    WAS("was wasprice oldprice priorprice previousprice formerprice originalprice regularprice compareatprice before"
            + " alterpreis statt ancienprix prixbarre precioanterior staracena стараяцена"),
    CURRENCY("currency currencycode cur ccy wahrung waehrung devise monnaie moneda valuta waluta валюта"),
    QUANTITY("quantity packsize netquantity netcontent content contents size netweight weight volume qty menge inhalt"
            + " quantite contenance cantidad quantita inhoud количество вес"),
    GTIN("gtin gtin13 ean ean13 eancode barcode barcodenumber upc upca upccode eanupc gtinean ean8 strichcode codebarre"
            + " codebarres codeean codigodebarras штрихкод");

    final List<String> headings;

    Column(String headings) {
        this.headings = List.of(headings.split(" "));
    }
}
