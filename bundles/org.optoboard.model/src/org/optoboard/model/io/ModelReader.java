package org.optoboard.model.io;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;
import org.optoboard.model.board.Board;
import org.optoboard.model.board.BoardPackage;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Named;
import org.optoboard.model.check.BoardValidator;
import org.optoboard.model.schema.Field;
import org.optoboard.model.schema.Schema;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/** Builds the model from XML, led by the Ecore model, and stops at the first fault. */
final class ModelReader extends DefaultHandler2 {

  private record Reference(Element element, Field field, String id) {}

  private final String xml;
  private final Encoding encoding;
  private final String file;
  private final TagScanner scanner;
  private final Element root;
  private final String rootTag;
  private final String namespace;
  private final Deque<Element> open = new ArrayDeque<>();
  private final List<Reference> references = new ArrayList<>();
  private Consumer<String> restOfLine = text -> {};
  private Locator locator = new LocatorImpl();

  ModelReader(EClass rootType, String xml, Encoding encoding, String file) {
    root = (Element) EcoreUtil.create(rootType);
    rootTag = Schema.tag(rootType);
    namespace = rootType.getEPackage().getNsURI();
    this.xml = xml;
    this.encoding = encoding;
    this.file = file;
    scanner = new TagScanner(xml);
  }

  /** The root element, with its references resolved but not yet validated. */
  Element read() throws BoardFileException {
    String document = xml.startsWith("\ufeff") ? xml.substring(1) : xml;
    if (document.isBlank()) {
      throw new BoardFileException(file, 1, "the file is empty");
    }
    int declaration = document.length() - document.stripLeading().length();
    if (declaration > 0 && document.startsWith("<?xml ", declaration)) {
      throw new BoardFileException(file, 1, "nothing may come before <?xml, not even a blank line");
    }
    try {
      parser().parse(new InputSource(new StringReader(document)), this);
    } catch (SAXException | IOException e) {
      throw explain(e);
    }
    root.getMarkup().afterEnd = scanner.rest();
    root.getMarkup().encoding = encoding;
    if (root instanceof Board board) {
      resolve(board);
    }
    return root;
  }

  private SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The XML parser of the JDK lacks a standard feature", e);
    }
  }

  private BoardFileException explain(Exception failure) {
    if (failure.getCause() instanceof BoardFileException known) {
      return known;
    }
    int line =
        Math.max(
            1,
            failure instanceof SAXParseException at ? at.getLineNumber() : locator.getLineNumber());
    String inside = open.isEmpty() ? "" : " inside " + Schema.describe(open.element());
    boolean truncated = !open.isEmpty() && !xml.contains(rootTag + ">");
    return new BoardFileException(
        file,
        line,
        truncated
            ? "the file is truncated: it ends" + inside + " without </" + rootTag + ">"
            : "malformed XML" + inside + ": " + failure.getMessage());
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId)
      throws SAXException {
    throw fault(locator.getLineNumber(), "a " + rootTag + " file must not have a DOCTYPE");
  }

  @Override
  public void startElement(String uri, String name, String qualifiedName, Attributes attributes)
      throws SAXException {
    TagScanner.Tag tag = nextTag();
    if (open.size() >= BoardValidator.MAX_DEPTH) {
      throw fault(
          tag.line(),
          "<" + name + ">: elements nest at most " + BoardValidator.MAX_DEPTH + " deep");
    }
    Element element = open.isEmpty() ? root(uri, name, tag.line()) : child(uri, name, tag.line());
    String before = open.isEmpty() ? tag.trailing() + tag.leading() : tag.leading();
    Markup markup = new Markup(tag.line(), open.size(), before, tag.text());
    element.setMarkup(markup);
    markup.attributes = new ArrayList<>(attributes.getLength());
    for (int i = 0; i < attributes.getLength(); i++) {
      markup.attributes.add(attribute(element, attributes.getQName(i), attributes.getValue(i)));
    }
    restOfLine = text -> markup.afterStart = text;
    open.push(element);
  }

  @Override
  public void endElement(String uri, String name, String qualifiedName) {
    Markup markup = open.pop().getMarkup();
    if (!markup.startTag.endsWith("/>")) {
      TagScanner.Tag tag = nextTag();
      markup.beforeEnd = tag.leading();
      markup.endTag = tag.text();
    }
    restOfLine = text -> markup.afterEnd = text;
  }

  @Override
  public void characters(char[] characters, int start, int length) throws SAXException {
    String text = new String(characters, start, length);
    if (!text.isBlank()) {
      int linesAfter = TagScanner.lineBreaks(text, length - text.stripLeading().length(), length);
      throw fault(
          locator.getLineNumber() - linesAfter,
          "stray text '"
              + Schema.excerpt(text.strip())
              + "' inside "
              + Schema.describe(open.element()));
    }
  }

  private TagScanner.Tag nextTag() {
    TagScanner.Tag tag = scanner.next();
    restOfLine.accept(tag.trailing());
    return tag;
  }

  private Element root(String uri, String name, int line) throws SAXException {
    if (!name.equals(rootTag)) {
      throw fault(
          line,
          "this is not a %s file: it starts with <%s>, not <%s>".formatted(rootTag, name, rootTag));
    }
    if (uri.equals(namespace)) {
      return root;
    }
    String stem = namespace.substring(0, namespace.lastIndexOf(':') + 1);
    if (uri.matches(stem + "[1-9][0-9.]*")) {
      throw fault(
          line,
          "format version %s (%s) is newer than this release, which reads version 1; update OptoBoard"
              .formatted(uri.substring(stem.length()), uri));
    }
    String found = uri.isEmpty() ? "" : ", not \"" + Schema.excerpt(uri) + "\"";
    throw fault(line, "<%s> needs xmlns=\"%s\"%s".formatted(rootTag, namespace, found));
  }

  private Element child(String uri, String name, int line) throws SAXException {
    Element parent = open.element();
    Map<String, Vocabulary.Slot> slots = Vocabulary.children(parent.eClass());
    Vocabulary.Slot slot = slots.get(name);
    if (!uri.equals(namespace)) {
      throw fault(
          line, "<" + name + "> is in the foreign namespace \"" + Schema.excerpt(uri) + "\"");
    }
    if (slot == null) {
      throw fault(
          line,
          "unknown element <"
              + name
              + "> inside "
              + Schema.describe(parent)
              + "; "
              + Vocabulary.advice(name, slots.keySet()));
    }
    Element child = (Element) EcoreUtil.create(slot.type());
    if (slot.role().isMany()) {
      @SuppressWarnings("unchecked") // a many-valued containment of elements
      InternalEList<Element> siblings = (InternalEList<Element>) parent.eGet(slot.role());
      siblings.addUnique(child);
    } else if (parent.eIsSet(slot.role())) {
      throw fault(line, Schema.describe(parent) + " has a second <" + name + ">");
    } else {
      parent.eSet(slot.role(), child);
    }
    Markup markup = parent.getMarkup();
    if (markup.childRoles.isEmpty()) {
      markup.childRoles = new ArrayList<>();
    }
    markup.childRoles.add(slot.role());
    return child;
  }

  private Markup.Attribute attribute(Element element, String name, String text)
      throws SAXException {
    if (name.equals("xmlns") || name.startsWith("xmlns:")) {
      return new Markup.Attribute(name, null);
    }
    Field field = Schema.field(element.eClass(), name);
    if (field == null) {
      List<String> known = Schema.fields(element.eClass()).stream().map(Field::name).toList();
      throw fault(
          element.getMarkup().lineOf(name),
          "unknown attribute '"
              + name
              + "' in "
              + Schema.describe(element)
              + "; "
              + Vocabulary.advice(name, known));
    }
    if (field.isReference()) {
      references.add(new Reference(element, field, text));
      return new Markup.Attribute(name, text);
    }
    try {
      element.eSet(field.feature(), field.parse(text));
    } catch (IllegalArgumentException e) {
      throw new SAXException(badValue(element, field, text, String.valueOf(e.getMessage())));
    }
    return new Markup.Attribute(name, field.text(element));
  }

  private void resolve(Board board) throws BoardFileException {
    Map<String, Named> materials = byId(board.getMaterials());
    Map<String, Named> layers = byId(board.getLayers());
    for (Reference reference : references) {
      EClass type = (EClass) reference.field().feature().getEType();
      Map<String, Named> candidates = type.equals(BoardPackage.Literals.LAYER) ? layers : materials;
      Named target = candidates.get(reference.id());
      if (target == null) {
        String advice =
            candidates.isEmpty()
                ? ""
                : "; " + Vocabulary.advice(reference.id(), candidates.keySet());
        throw badValue(
            reference.element(),
            reference.field(),
            reference.id(),
            "no <" + Schema.tag(type) + "> has this id" + advice);
      }
      reference.element().eSet(reference.field().feature(), target);
    }
  }

  private Map<String, Named> byId(List<? extends Named> elements) throws BoardFileException {
    Map<String, Named> found = new LinkedHashMap<>();
    for (Named element : elements) {
      int line = element.getMarkup().lineOf("id");
      if (element.getId() == null) {
        throw new BoardFileException(
            file, line, Schema.describe(element) + ": the attribute 'id' is missing");
      }
      if (found.put(element.getId(), element) != null) {
        throw new BoardFileException(
            file,
            line,
            Schema.describe(element) + ": another " + Schema.tag(element) + " already has this id");
      }
    }
    return found;
  }

  private BoardFileException badValue(Element element, Field field, String text, String reason) {
    return new BoardFileException(
        file,
        element.getMarkup().lineOf(field.name()),
        field.name()
            + "=\""
            + Schema.excerpt(text)
            + "\" in "
            + Schema.describe(element)
            + ": "
            + reason);
  }

  private SAXException fault(int line, String reason) {
    return new SAXException(new BoardFileException(file, line, reason));
  }
}
